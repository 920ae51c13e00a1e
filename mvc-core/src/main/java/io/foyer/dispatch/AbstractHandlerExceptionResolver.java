package io.foyer.dispatch;

import io.foyer.core.Ordered;
import io.foyer.core.internal.LogText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A resolver that has an order, can be narrowed to some handlers, and can log what it resolves. */
public abstract class AbstractHandlerExceptionResolver
    implements HandlerExceptionResolver, Ordered {
  private List<Class<?>> handlerClasses = List.of();
  private Set<?> handlers = Set.of();
  private @Nullable Logger warnings;
  private boolean preventCaching;
  private int order;

  /** Creates a resolver that is asked last. */
  protected AbstractHandlerExceptionResolver() {
    this(LOWEST_PRECEDENCE);
  }

  /** Creates a resolver with this order. */
  protected AbstractHandlerExceptionResolver(int order) {
    this.order = order;
  }

  /** Narrows this resolver to failures of these handlers or controller beans. */
  public void setMappedHandlers(Set<?> handlers) {
    this.handlers = handlers;
  }

  /** Narrows this resolver to failures of handlers or controllers of these classes. */
  public void setMappedHandlerClasses(Class<?>... types) {
    handlerClasses = List.of(types);
  }

  /** Logs each resolved exception as a warning of this logger. By default none is logged. */
  public void setWarnLogCategory(String loggerName) {
    warnings = loggerName.isEmpty() ? null : LoggerFactory.getLogger(loggerName);
  }

  /** Whether its answers are sent with {@code Cache-Control: no-store}. */
  public void setPreventResponseCaching(boolean prevent) {
    preventCaching = prevent;
  }

  /** Sets the place among the resolvers; lower is asked sooner. */
  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception exception) {
    ModelAndView result =
        shouldApplyTo(request, handler)
            ? doResolveException(request, response, handler, exception)
            : null;
    if (result != null) {
      if (preventCaching) {
        response.setHeader("Cache-Control", "no-store");
      }
      logException(exception, request);
    }
    return result;
  }

  /** Whether failures of this handler are this resolver's business. */
  protected boolean shouldApplyTo(HttpServletRequest request, @Nullable Object handler) {
    if (handlers.isEmpty() && handlerClasses.isEmpty()) {
      return true;
    }
    Object bean = handler instanceof HandlerMethod method ? method.getBean() : handler;
    for (Class<?> type : handlerClasses) {
      if (type.isInstance(bean)) {
        return true;
      }
    }
    return bean != null && handlers.contains(bean);
  }

  /** Does the work of {@link #resolveException}, for a handler that this resolver applies to. */
  protected abstract @Nullable ModelAndView doResolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception exception);

  /** Called for each exception that this resolver has answered. */
  protected void logException(Exception exception, HttpServletRequest request) {
    if (warnings != null) {
      warnings.warn("{}", buildLogMessage(exception, request));
    }
  }

  protected String buildLogMessage(Exception exception, HttpServletRequest request) {
    return "Resolved " + LogText.of(exception);
  }
}
