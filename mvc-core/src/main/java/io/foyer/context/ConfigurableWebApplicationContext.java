package io.foyer.context;

import io.foyer.beans.ConfigurableApplicationContext;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/** A {@link WebApplicationContext} before it starts. Call the setters before {@link #refresh}. */
public interface ConfigurableWebApplicationContext
    extends WebApplicationContext, ConfigurableApplicationContext {
  /** Sets the source of context-params and of resources without a prefix. */
  void setServletContext(@Nullable ServletContext servletContext);

  /** Sets the source of init-params, and the servlet context if none is set. */
  void setServletConfig(@Nullable ServletConfig servletConfig);

  /**
   * Returns the configuration of the dispatcher that owns this context; null for a root context.
   */
  @Nullable ServletConfig getServletConfig();

  /** Sets the locations from text that separates them by commas, semicolons or white space. */
  void setConfigLocation(String locations);

  /**
   * Sets what to read: XML files, or the names of configuration classes and of packages to scan.
   */
  void setConfigLocations(String... locations);

  /** Returns the locations that were set, which may be none. */
  String[] getConfigLocations();
}
