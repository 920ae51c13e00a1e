package io.foyer.context;

import jakarta.servlet.ServletContext;

/** A bean that wants the servlet context. */
public interface ServletContextAware {
  /** Called after injection and before the init callbacks. */
  void setServletContext(ServletContext servletContext);
}
