package io.foyer.config;

import io.foyer.view.UrlBasedViewResolver;
import java.util.Map;

/** Adjusts a resolver that turns view names into paths. */
public final class UrlBasedViewResolverRegistration {
  private final UrlBasedViewResolver resolver;

  UrlBasedViewResolverRegistration(UrlBasedViewResolver resolver) {
    this.resolver = resolver;
  }

  /** Sets what goes before a view's name. */
  public UrlBasedViewResolverRegistration prefix(String prefix) {
    resolver.setPrefix(prefix);
    return this;
  }

  /** Sets what goes after a view's name. */
  public UrlBasedViewResolverRegistration suffix(String suffix) {
    resolver.setSuffix(suffix);
    return this;
  }

  /** Sets the class of the views, such as {@code JstlView}. */
  public UrlBasedViewResolverRegistration viewClass(Class<?> viewClass) {
    resolver.setViewClass(viewClass);
    return this;
  }

  /** Limits the resolver to names that match one of these, in which {@code *} is any text. */
  public UrlBasedViewResolverRegistration viewNames(String... viewNames) {
    resolver.setViewNames(viewNames);
    return this;
  }

  /** Gives every view these attributes, in addition to its model. */
  public UrlBasedViewResolverRegistration attributes(Map<String, ?> attributes) {
    resolver.setAttributesMap(attributes);
    return this;
  }

  /** Chooses whether views are kept once made, as they are by default. */
  public UrlBasedViewResolverRegistration cache(boolean cache) {
    resolver.setCache(cache);
    return this;
  }
}
