package io.foyer.handler.result;

import io.foyer.annotation.ResponseStatus;
import io.foyer.dispatch.View;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.ResultWriter;
import io.foyer.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Applies {@code @ResponseStatus}, and decides whether a null result leaves anything to do. */
final class StatusResult implements ResultWriter {
  private final @Nullable HttpStatus status;
  private final String reason;
  private final ResultWriter writer;

  StatusResult(@Nullable ResponseStatus annotation, ResultWriter writer) {
    this.status = annotation == null ? null : annotation.code();
    this.reason = annotation == null ? "" : annotation.reason();
    this.writer = writer;
  }

  @Override
  public void write(@Nullable Object value, Call call) throws Exception {
    if (status != null && !reason.isEmpty()) {
      Exchange exchange = call.exchange();
      call.response()
          .sendError(
              status.value(),
              exchange
                  .services()
                  .messageSource()
                  .getMessage(reason, null, reason, exchange.locale()));
      call.answered();
      return;
    }
    if (status != null) {
      call.response().setStatus(status.value());
      call.takeResponse();
      if (!writer.writesBody()) {
        call.request().setAttribute(View.RESPONSE_STATUS_ATTRIBUTE, status);
      }
    }
    if (value == null && call.isResponseTaken()) {
      call.answered();
    } else {
      writer.write(value, call);
    }
  }

  @Override
  public boolean writesBody() {
    return writer.writesBody();
  }
}
