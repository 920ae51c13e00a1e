package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/**
 * An interceptor that hears when a handler leaves its result for later. The request passes through
 * all of the interceptor's other methods when that result arrives.
 */
public interface AsyncHandlerInterceptor extends HandlerInterceptor {
  /** Runs in place of {@code postHandle} and {@code afterCompletion} as the first thread leaves. */
  default void afterConcurrentHandlingStarted(
      HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {}
}
