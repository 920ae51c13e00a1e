package io.foyer.config;

import io.foyer.core.Ordered;
import io.foyer.resource.ResourceHttpRequestHandler;
import io.foyer.routing.SimpleUrlHandlerMapping;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the paths under which static files are served. Controllers are asked first. */
public final class ResourceHandlerRegistry {
  private final Map<String, Object> handlers = new LinkedHashMap<>();
  private int order = Ordered.LOWEST_PRECEDENCE - 1;

  /** Creates an empty registry. */
  public ResourceHandlerRegistry() {}

  /**
   * Serves files under patterns such as {@code /static/**}. What the wildcards match is looked up
   * in the locations of the returned registration.
   */
  public ResourceHandlerRegistration addResourceHandler(String... pathPatterns) {
    ResourceHttpRequestHandler handler = new ResourceHttpRequestHandler();
    for (String pattern : pathPatterns) {
      handlers.put(pattern, handler);
    }
    return new ResourceHandlerRegistration(handler);
  }

  /** Whether files are served under exactly this pattern already. */
  public boolean hasMappingForPattern(String pathPattern) {
    return handlers.containsKey(pathPattern);
  }

  /** Sets the place among the handler mappings; annotated controllers have 0. */
  public ResourceHandlerRegistry setOrder(int order) {
    this.order = order;
    return this;
  }

  /** Returns the mapping, or null if nothing was added. */
  public @Nullable SimpleUrlHandlerMapping buildHandlerMapping() {
    return handlers.isEmpty() ? null : new SimpleUrlHandlerMapping(handlers, order);
  }
}
