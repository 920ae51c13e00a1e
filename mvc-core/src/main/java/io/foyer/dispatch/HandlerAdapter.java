package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Runs one kind of handler. The dispatcher uses the first adapter that supports the handler. */
public interface HandlerAdapter {
  boolean supports(Object handler);

  /** Runs the handler, and returns what to render, or null if the response is complete. */
  @Nullable ModelAndView handle(
      HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception;
}
