package io.foyer.handler;

import io.foyer.core.internal.Facets;
import io.foyer.dispatch.AbstractHandlerExceptionResolver;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Startable;
import io.foyer.handler.advice.ExceptionHandlers;
import io.foyer.resource.ResourceHttpRequestHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code @ExceptionHandler} methods: the controller's own, then those of its advice in order.
 * A request that found no handler, or no static resource, goes to the advice without selectors.
 */
public class ExceptionHandlerExceptionResolver extends AbstractHandlerExceptionResolver {
  static {
    Facets.offer(
        ExceptionHandlerExceptionResolver.class, Startable.class, resolver -> resolver::start);
  }

  private @Nullable ExceptionHandlers global;

  /** Creates a resolver with order 0. */
  public ExceptionHandlerExceptionResolver() {
    super(0);
  }

  /** Plans the advice that applies outside controllers. */
  private void start(Assembly assembly) {
    global =
        ((RequestMappingHandlerAdapter.Planning) assembly.planner())
            .adapter()
            .surroundingsOf(null)
            .exceptionHandlers();
  }

  @Override
  protected @Nullable ModelAndView doResolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception exception) {
    ExceptionHandlers handlers =
        handler instanceof Plan plan
            ? plan.exceptionHandlers()
            : handler == null || handler instanceof ResourceHttpRequestHandler ? global : null;
    return handlers == null ? null : handlers.handle(exception, Exchange.of(request));
  }
}
