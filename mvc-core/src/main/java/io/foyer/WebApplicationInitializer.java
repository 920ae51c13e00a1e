package io.foyer;

import io.foyer.core.Order;
import io.foyer.core.Ordered;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;

/**
 * Sets a web application up in code, in place of web.xml or beside it. The servlet container finds
 * every concrete implementation in the application; each needs a constructor without parameters.
 * They run in the order given by {@link Order} or {@link Ordered}, and otherwise by class name.
 */
@FunctionalInterface
public interface WebApplicationInitializer {
  /** Registers servlets, filters and listeners. Called once, before any of them starts. */
  void onStartup(ServletContext servletContext) throws ServletException;
}
