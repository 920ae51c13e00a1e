package io.foyer.dispatch.internal;

import io.foyer.dispatch.AsyncHandlerInterceptor;
import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.ModelAndView;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a chain's interceptors for one request, and remembers how far they got. */
final class Interception {
  private static final Logger log = LoggerFactory.getLogger(Interception.class);

  private final List<HandlerInterceptor> interceptors;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Object handler;
  private int entered;

  Interception(HandlerExecutionChain chain, Exchange exchange) {
    interceptors = chain.getInterceptorList();
    handler = chain.getHandler();
    request = exchange.request();
    response = exchange.response();
  }

  /** Whether every interceptor let the request pass. */
  boolean before() throws Exception {
    while (entered < interceptors.size()
        && interceptors.get(entered).preHandle(request, response, handler)) {
      entered++;
    }
    return entered == interceptors.size();
  }

  void after(@Nullable ModelAndView result) throws Exception {
    for (int i = entered - 1; i >= 0; i--) {
      interceptors.get(i).postHandle(request, response, handler, result);
    }
  }

  /** Tells each interceptor that was entered, even if another throws. */
  void finish(boolean suspended, @Nullable Exception unhandled) {
    for (int i = entered - 1; i >= 0; i--) {
      HandlerInterceptor interceptor = interceptors.get(i);
      try {
        if (!suspended) {
          interceptor.afterCompletion(request, response, handler, unhandled);
        } else if (interceptor instanceof AsyncHandlerInterceptor async) {
          async.afterConcurrentHandlingStarted(request, response, handler);
        }
      } catch (Exception | Error e) {
        log.error("{} failed after the response", interceptor.getClass().getName(), e);
      }
    }
  }
}
