package io.foyer.handler;

import io.foyer.annotation.ResponseStatus;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Annotations;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.handler.call.Causes;
import io.foyer.http.ResponseStatusException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers for a {@link ResponseStatusException}, or an exception whose class has {@link
 * ResponseStatus}, also when it is the cause of another. The reason may be a message code.
 */
public class ResponseStatusExceptionResolver implements HandlerExceptionResolver, Ordered {
  private int order = 1;

  public ResponseStatusExceptionResolver() {}

  /** By default 1. */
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
    Exchange exchange = Exchange.of(request);
    for (Throwable cause : Causes.of(exception)) {
      ResponseStatus declared = Annotations.find(cause.getClass(), ResponseStatus.class);
      if (cause instanceof ResponseStatusException status) {
        String reason = translate(status.getReason(), exchange);
        if (!Objects.equals(reason, status.getReason())) {
          status.setDetail(reason);
        }
        return Refusals.send(status, exchange);
      } else if (declared != null) {
        String reason = translate(declared.reason(), exchange);
        return Refusals.send(new ResponseStatusException(declared.code(), reason, cause), exchange);
      }
    }
    return null;
  }

  private static @Nullable String translate(@Nullable String reason, Exchange exchange) {
    return reason == null || reason.isEmpty()
        ? null
        : exchange.services().messageSource().getMessage(reason, null, reason, exchange.locale());
  }
}
