package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Turns an exception from a mapping, an interceptor or a handler into a response. */
public interface HandlerExceptionResolver {
  /**
   * What to render; an empty {@link ModelAndView} if the response is complete; or null to let the
   * next resolver try.
   *
   * @param handler null if the request failed before one was found
   */
  @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception exception);
}
