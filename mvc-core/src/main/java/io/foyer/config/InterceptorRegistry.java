package io.foyer.config;

import io.foyer.dispatch.HandlerInterceptor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects interceptors. They run in the order added, unless a registration has its own order. */
public final class InterceptorRegistry {
  private final List<InterceptorRegistration> registrations = new ArrayList<>();

  /** Creates an empty registry. */
  public InterceptorRegistry() {}

  /** Adds an interceptor for every path, until the returned registration narrows it. */
  public InterceptorRegistration addInterceptor(HandlerInterceptor interceptor) {
    InterceptorRegistration registration = new InterceptorRegistration(interceptor);
    registrations.add(registration);
    return registration;
  }

  /** Returns the interceptors in their order, each limited to its paths. */
  public List<HandlerInterceptor> getInterceptors() {
    if (registrations.size() > 1) {
      registrations.sort(Comparator.comparingInt(InterceptorRegistration::getOrder));
    }
    List<HandlerInterceptor> interceptors = new ArrayList<>();
    for (InterceptorRegistration registration : registrations) {
      interceptors.add(registration.getInterceptor());
    }
    return interceptors;
  }
}
