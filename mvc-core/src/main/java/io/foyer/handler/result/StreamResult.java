package io.foyer.handler.result;

import io.foyer.async.ResponseBodyEmitter;
import io.foyer.async.SseEmitter;
import io.foyer.async.StreamingResponseBody;
import io.foyer.async.WebAsyncTask;
import io.foyer.core.internal.Facets;
import io.foyer.dispatch.internal.EmitterSink;
import io.foyer.dispatch.internal.Suspending;
import io.foyer.dispatch.internal.Suspension;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.call.Setting;
import io.foyer.handler.call.Toolkit;
import io.foyer.http.MediaType;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suspends the request for a body that other threads write bit by bit. */
final class StreamResult implements ResultWriter {
  private final Toolkit toolkit;

  StreamResult(Setting setting) {
    this.toolkit = setting.toolkit();
  }

  static boolean supports(Class<?> type) {
    return StreamingResponseBody.class.isAssignableFrom(type)
        || ResponseBodyEmitter.class.isAssignableFrom(type);
  }

  @Override
  public void write(@Nullable Object value, Call call) {
    call.answered();
    HttpServletResponse response = call.response();
    DownloadGuard.apply(call.exchange());
    if (response.getContentType() == null) {
      List<MediaType> declared = call.exchange().producible();
      if (value instanceof SseEmitter) {
        response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE);
      } else if (declared.size() == 1 && declared.get(0).isConcrete()) {
        response.setContentType(declared.get(0).toString());
      }
    }
    EmitterSink sink = new EmitterSink(response, toolkit.converters());
    Suspension.Starter starter =
        AsyncResult.starter(call, toolkit, (nothing, resumed) -> resumed.answered(), sink);
    if (value instanceof ResponseBodyEmitter emitter) {
      Facets.get(emitter, Suspending.class).attach(starter, toolkit.executor());
    } else if (value instanceof StreamingResponseBody body) {
      WebAsyncTask<Boolean> task =
          new WebAsyncTask<>(
              () -> {
                body.writeTo(sink);
                return true;
              });
      Facets.get(task, Suspending.class).attach(starter, toolkit.executor());
    }
  }

  @Override
  public boolean writesBody() {
    return true;
  }
}
