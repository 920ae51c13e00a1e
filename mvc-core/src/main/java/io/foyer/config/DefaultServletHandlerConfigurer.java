package io.foyer.config;

import io.foyer.core.Ordered;
import io.foyer.resource.DefaultServletHttpRequestHandler;
import io.foyer.routing.SimpleUrlHandlerMapping;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets a dispatcher on {@code /} pass what it cannot map to the container's default servlet, which
 * serves the files of the web application.
 */
public final class DefaultServletHandlerConfigurer {
  private @Nullable DefaultServletHttpRequestHandler handler;

  /** Creates a configurer that passes nothing on. */
  public DefaultServletHandlerConfigurer() {}

  /** Passes requests to the default servlet, under the name that the container usually gives it. */
  public void enable() {
    enable(null);
  }

  /** Passes requests to the servlet of this name. */
  public void enable(@Nullable String defaultServletName) {
    handler = new DefaultServletHttpRequestHandler();
    if (defaultServletName != null) {
      handler.setDefaultServletName(defaultServletName);
    }
  }

  /** Returns the mapping that takes every path, last of all; null unless enabled. */
  public @Nullable SimpleUrlHandlerMapping buildHandlerMapping() {
    return handler == null
        ? null
        : new SimpleUrlHandlerMapping(Map.of("/**", handler), Ordered.LOWEST_PRECEDENCE);
  }
}
