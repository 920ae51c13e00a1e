package io.foyer.config;

import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.routing.MappedInterceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The paths and the place of one interceptor. Patterns are those of {@code @RequestMapping}. */
public final class InterceptorRegistration {
  private final HandlerInterceptor interceptor;
  private final List<String> included = new ArrayList<>();
  private final List<String> excluded = new ArrayList<>();
  private int order;

  InterceptorRegistration(HandlerInterceptor interceptor) {
    this.interceptor = Objects.requireNonNull(interceptor, "The interceptor to add is null.");
  }

  /** Limits the interceptor to these paths, and to those of earlier calls. */
  public InterceptorRegistration addPathPatterns(String... patterns) {
    return addPathPatterns(List.of(patterns));
  }

  /** Limits the interceptor to these paths, and to those of earlier calls. */
  public InterceptorRegistration addPathPatterns(List<String> patterns) {
    included.addAll(patterns);
    return this;
  }

  /** Keeps the interceptor from these paths, even where they are included. */
  public InterceptorRegistration excludePathPatterns(String... patterns) {
    return excludePathPatterns(List.of(patterns));
  }

  /** Keeps the interceptor from these paths, even where they are included. */
  public InterceptorRegistration excludePathPatterns(List<String> patterns) {
    excluded.addAll(patterns);
    return this;
  }

  /** Sets the place among the registry's interceptors: lower runs first, and the default is 0. */
  public InterceptorRegistration order(int order) {
    this.order = order;
    return this;
  }

  int getOrder() {
    return order;
  }

  HandlerInterceptor getInterceptor() {
    return included.isEmpty() && excluded.isEmpty()
        ? interceptor
        : new MappedInterceptor(
            included.toArray(new String[0]), excluded.toArray(new String[0]), interceptor);
  }
}
