package io.foyer.handler;

import io.foyer.annotation.ResponseStatus;
import io.foyer.core.internal.Annotations;
import io.foyer.dispatch.AbstractHandlerExceptionResolver;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.handler.call.Causes;
import io.foyer.http.ResponseStatusException;
import io.foyer.message.MessageSource;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Answers for a {@link ResponseStatusException}, or an exception whose class has {@link
 * ResponseStatus}, also when it is the cause of another. The reason may be a message code.
 */
public class ResponseStatusExceptionResolver extends AbstractHandlerExceptionResolver {
  private @Nullable MessageSource messages;

  /** Creates a resolver with order 1. */
  public ResponseStatusExceptionResolver() {
    super(1);
  }

  /** Sets where reasons are looked up, in place of the application's messages. */
  public void setMessageSource(MessageSource messages) {
    this.messages = messages;
  }

  @Override
  protected @Nullable ModelAndView doResolveException(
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

  private @Nullable String translate(@Nullable String reason, Exchange exchange) {
    MessageSource source = messages != null ? messages : exchange.services().messageSource();
    return reason == null || reason.isEmpty()
        ? null
        : source.getMessage(reason, null, reason, exchange.locale());
  }
}
