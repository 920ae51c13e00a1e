package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Runs {@link HttpRequestHandler} beans. Always present. */
public final class HttpRequestHandlerAdapter implements HandlerAdapter {
  public HttpRequestHandlerAdapter() {}

  @Override
  public boolean supports(Object handler) {
    return handler instanceof HttpRequestHandler;
  }

  @Override
  public @Nullable ModelAndView handle(
      HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    ((HttpRequestHandler) handler).handleRequest(request, response);
    return null;
  }
}
