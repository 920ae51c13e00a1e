package io.foyer.context;

import jakarta.servlet.ServletContext;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Finds the root context from code that the container does not manage, such as a filter or a
 * listener.
 */
public final class WebApplicationContextUtils {
  private WebApplicationContextUtils() {}

  /** Returns the root context, or null if the application has none. */
  public static @Nullable WebApplicationContext getWebApplicationContext(
      ServletContext servletContext) {
    return getWebApplicationContext(
        servletContext, WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE);
  }

  /** Returns the context kept under this attribute, or null if there is none. */
  public static @Nullable WebApplicationContext getWebApplicationContext(
      ServletContext servletContext, String attribute) {
    return servletContext.getAttribute(attribute) instanceof WebApplicationContext context
        ? context
        : null;
  }

  /**
   * Returns the root context.
   *
   * @throws IllegalStateException if the application has none
   */
  public static WebApplicationContext getRequiredWebApplicationContext(
      ServletContext servletContext) {
    WebApplicationContext context = getWebApplicationContext(servletContext);
    if (context == null) {
      throw new IllegalStateException(
          "The application has no root context. Declare ContextLoaderListener in web.xml, or give the initializer root configuration classes.");
    }
    return context;
  }

  /**
   * Returns the root context or, without one, the context of the only dispatcher that has started;
   * null if there is neither.
   *
   * @throws IllegalStateException if there is no root context and there are several dispatchers
   */
  public static @Nullable WebApplicationContext findWebApplicationContext(
      ServletContext servletContext) {
    WebApplicationContext found = getWebApplicationContext(servletContext);
    if (found != null) {
      return found;
    }
    for (String attribute : Collections.list(servletContext.getAttributeNames())) {
      WebApplicationContext context = getWebApplicationContext(servletContext, attribute);
      if (context != null) {
        if (found != null && found != context) {
          throw new IllegalStateException(
              "The application has several dispatchers and no root context, so no single context can be chosen.");
        }
        found = context;
      }
    }
    return found;
  }
}
