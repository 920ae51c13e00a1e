package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Runs around a handler: in order on the way in, and in reverse on the way out. */
public interface HandlerInterceptor {
  /** Returns false, having answered the request itself, to stop it here. */
  default boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    return true;
  }

  /**
   * Runs after a handler that did not throw, and before the view.
   *
   * @param modelAndView null if the response is already written
   */
  default void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView modelAndView)
      throws Exception {}

  /**
   * Runs last, whatever happened, if this interceptor's {@link #preHandle} returned true.
   *
   * @param exception one that no resolver handled, or null
   */
  default void afterCompletion(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable Exception exception)
      throws Exception {}
}
