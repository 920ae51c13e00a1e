package io.foyer.dispatch.internal;

import io.foyer.core.internal.CurrentRequest;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.LogText;
import io.foyer.dispatch.HandlerAdapter;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.ViewResolver;
import io.foyer.error.NoHandlerFoundException;
import io.foyer.error.NoResourceFoundException;
import io.foyer.http.ErrorResponse;
import io.foyer.http.ResponseStatusException;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.intake.Intake;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes each request through the strategies: map, intercept, handle, then render or recover. */
public final class Dispatcher {
  private static final Logger log = LoggerFactory.getLogger(Dispatcher.class);

  private final Services services;
  private final HandlerMapping[] mappings;
  private final HandlerAdapter[] adapters;
  private final List<HandlerExceptionResolver> exceptionResolvers;
  private final Rendering rendering;
  private final boolean maybePrefixed;
  private final boolean filtered;

  /** Each list is in the order in which its strategies are asked. */
  public Dispatcher(
      Assembly assembly,
      List<HandlerMapping> mappings,
      List<HandlerAdapter> adapters,
      List<HandlerExceptionResolver> exceptionResolvers,
      List<ViewResolver> viewResolvers) {
    this.services = assembly.services();
    this.mappings = mappings.toArray(new HandlerMapping[0]);
    this.adapters = adapters.toArray(new HandlerAdapter[0]);
    this.exceptionResolvers = List.copyOf(exceptionResolvers);
    this.rendering = new Rendering(viewResolvers);
    this.maybePrefixed =
        assembly.servletMappings().isEmpty()
            || String.join(" ", assembly.servletMappings()).contains("/*");
    this.filtered = hasFilters(assembly.context().getServletContext());
  }

  public void dispatch(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    Exchange outer = Exchange.current();
    Exchange exchange = new Exchange(services, request, response);
    CurrentRequest.set(exchange);
    try {
      serve(exchange, outer);
    } catch (Exception unhandled) {
      if (outer != null || !refuseLate(unhandled, exchange)) {
        escalate(unhandled, exchange, outer != null);
      }
    } finally {
      try {
        exchange.end();
      } finally {
        CurrentRequest.set(outer);
      }
      if (outer != null && request.getDispatcherType() == DispatcherType.INCLUDE) {
        outer.describe();
      }
    }
  }

  private void serve(Exchange exchange, @Nullable Exchange outer) throws Exception {
    Object handler = null;
    Interception interception = null;
    Exception unhandled = null;
    try {
      ModelAndView result = null;
      try {
        exchange.path(CanonicalPath.of(exchange.request(), maybePrefixed));
        exchange.begin(outer);
        HandlerExecutionChain chain = map(exchange);
        handler = chain.getHandler();
        if (!chain.getInterceptorList().isEmpty()) {
          exchange.publish();
          interception = new Interception(chain, exchange);
        }
        result = handle(handler, interception, exchange);
      } catch (Exception e) {
        recover(e, handler, exchange);
      } catch (Error e) {
        recover(new ServletException("The handler failed: " + e, e), handler, exchange);
      }
      if (result != null && !result.wasCleared()) {
        rendering.render(result, exchange);
      }
    } catch (Exception e) {
      unhandled = e;
      throw e;
    } finally {
      if (interception != null) {
        interception.finish(unhandled == null && exchange.isSuspended(), unhandled);
      }
    }
  }

  private HandlerExecutionChain map(Exchange exchange) throws Exception {
    HttpServletRequest request = exchange.request();
    for (HandlerMapping mapping : mappings) {
      HandlerExecutionChain chain = mapping.getHandler(request);
      if (chain != null) {
        exchange.handler(chain.getHandler());
        if (exchange.observer() != null) {
          exchange.observer().mapped(chain);
        }
        return chain;
      }
    }
    throw new NoHandlerFoundException(
        request.getMethod(), request.getRequestURI(), ServletHeaders.of(request));
  }

  private @Nullable ModelAndView handle(
      Object handler, @Nullable Interception interception, Exchange exchange) throws Exception {
    HandlerAdapter adapter = adapterFor(handler);
    if (filtered || !(handler instanceof Planned)) {
      exchange.publish();
    }
    if (handler instanceof Planned planned && planned.writesBody()) {
      exchange.answerWithData();
    }
    if (interception != null && !interception.before()) {
      return null;
    }
    ModelAndView result = adapter.handle(exchange.request(), exchange.response(), handler);
    if (exchange.isSuspended()) {
      return null;
    }
    if (result != null) {
      Rendering.nameAfterPath(result, exchange);
    }
    if (interception != null) {
      interception.after(result);
    }
    return result;
  }

  private HandlerAdapter adapterFor(Object handler) throws ServletException {
    for (HandlerAdapter adapter : adapters) {
      if (adapter.supports(handler)) {
        return adapter;
      }
    }
    throw new ServletException(
        "No HandlerAdapter supports "
            + handler.getClass().getName()
            + ". Implement Controller or HttpRequestHandler, or declare an adapter as a bean.");
  }

  /** Answers in place of the failed handler. Throws if no resolver knows how. */
  private void recover(Exception thrown, @Nullable Object handler, Exchange exchange)
      throws Exception {
    Exception failure =
        Intake.explain(exchange.request(), thrown) instanceof Exception clearer ? clearer : thrown;
    exchange.publish();
    exchange.producible(List.of());
    if (exchange.observer() != null) {
      exchange.observer().failed(failure);
    }
    ErrorBodies.discardPartialBody(exchange.response());
    if (isUnmatched(failure, handler) && explainMiss((ErrorResponse) failure, exchange)) {
      return;
    }
    for (HandlerExceptionResolver resolver : exceptionResolvers) {
      ModelAndView result =
          resolver.resolveException(exchange.request(), exchange.response(), handler, failure);
      if (result != null) {
        if (!result.isEmpty()) {
          rendering.renderFailure(result, failure, exchange);
        }
        return;
      }
    }
    throw failure;
  }

  private static boolean isUnmatched(Exception failure, @Nullable Object handler) {
    return failure instanceof NoResourceFoundException
        || (handler == null
            && failure instanceof ServletException
            && failure instanceof ErrorResponse);
  }

  private boolean explainMiss(ErrorResponse miss, Exchange exchange) throws IOException {
    if (exchange.observer() == null && !Explanation.isWanted(exchange)) {
      return false;
    }
    List<String> nearMisses = new ArrayList<>();
    for (HandlerMapping mapping : mappings) {
      Explainer.OfRoutes explainer = Facets.find(mapping, Explainer.OfRoutes.class);
      if (explainer != null) {
        nearMisses.addAll(explainer.nearMisses(exchange));
      }
    }
    if (exchange.observer() != null) {
      exchange.observer().unmatched(nearMisses);
    }
    if (exchange.settings().development()) {
      ServletHeaders.copy(miss.getHeaders(), exchange.response());
    }
    String title = "No route matches " + exchange.method() + " " + exchange.path();
    return Explanation.send(exchange, miss.getStatusCode().value(), title, nearMisses);
  }

  /** A view or an exception resolver may be the first to meet a malformed header or a limit. */
  private static boolean refuseLate(Exception unhandled, Exchange exchange) throws IOException {
    if (Intake.explain(exchange.request(), unhandled) instanceof ResponseStatusException mistake
        && (mistake != unhandled || mistake instanceof LimitExceededException)
        && !exchange.response().isCommitted()) {
      exchange.response().sendError(mistake.getStatusCode().value(), mistake.getReason());
      return true;
    }
    return false;
  }

  /** Hands an exception on to filters and error pages, without showing it to the client. */
  private static void escalate(Exception unhandled, Exchange exchange, boolean nested)
      throws ServletException, IOException {
    DispatchObserver observer = exchange.observer();
    if (!nested
        && !exchange.settings().development()
        && (observer == null || !observer.wantsCauses())) {
      log.error(
          "{} {} failed", LogText.of(exchange.method()), LogText.of(exchange.path()), unhandled);
      throw new ConcealedFailure(unhandled);
    } else if (unhandled instanceof ServletException servletFailure) {
      throw servletFailure;
    } else if (unhandled instanceof IOException ioFailure) {
      throw ioFailure;
    }
    throw new ServletException("Request processing failed: " + unhandled, unhandled);
  }

  private static boolean hasFilters(@Nullable ServletContext context) {
    try {
      return context != null && !context.getFilterRegistrations().isEmpty();
    } catch (UnsupportedOperationException unknown) {
      return true;
    }
  }
}
