package io.foyer.dispatch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A handler, and the interceptors that run around it for one request. */
public final class HandlerExecutionChain {
  private final Object handler;
  private List<HandlerInterceptor> interceptors;

  public HandlerExecutionChain(Object handler) {
    this(handler, List.of());
  }

  public HandlerExecutionChain(Object handler, HandlerInterceptor... interceptors) {
    this(handler, List.of(interceptors));
  }

  /** An unmodifiable list is shared, not copied. */
  public HandlerExecutionChain(Object handler, List<HandlerInterceptor> interceptors) {
    this.handler = handler;
    this.interceptors = List.copyOf(interceptors);
  }

  public Object getHandler() {
    return handler;
  }

  public List<HandlerInterceptor> getInterceptorList() {
    return interceptors;
  }

  /** The interceptors, or null if there are none. */
  public HandlerInterceptor @Nullable [] getInterceptors() {
    return interceptors.isEmpty() ? null : interceptors.toArray(new HandlerInterceptor[0]);
  }

  public void addInterceptor(HandlerInterceptor interceptor) {
    addInterceptor(interceptors.size(), interceptor);
  }

  public void addInterceptor(int index, HandlerInterceptor interceptor) {
    List<HandlerInterceptor> longer = new ArrayList<>(interceptors);
    longer.add(index, interceptor);
    interceptors = List.copyOf(longer);
  }

  public void addInterceptors(HandlerInterceptor... more) {
    for (HandlerInterceptor interceptor : more) {
      addInterceptor(interceptor);
    }
  }
}
