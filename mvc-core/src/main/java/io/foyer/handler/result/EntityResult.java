package io.foyer.handler.result;

import io.foyer.core.internal.Types;
import io.foyer.dispatch.RequestContextUtils;
import io.foyer.dispatch.internal.ConditionalRequests;
import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.call.Setting;
import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpEntity;
import io.foyer.http.HttpHeaders;
import io.foyer.http.ProblemDetail;
import io.foyer.http.ResponseEntity;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Writes a result that brings its own status or headers. */
final class EntityResult implements ResultWriter {
  private final BodyResult body;
  private final Setting setting;

  EntityResult(Results results, Type bodyType) {
    this.body =
        new BodyResult(
            results, StreamResult.supports(Types.raw(bodyType)) ? Object.class : bodyType);
    this.setting = results.setting;
  }

  @Override
  public void write(@Nullable Object value, Call call) throws Exception {
    call.answered();
    if (value == null) {
      return;
    }
    HttpEntity<?> entity = asEntity(value);
    HttpHeaders headers = entity.getHeaders();
    HttpServletResponse response = call.response();
    if (!headers.isEmpty()) {
      ServletHeaders.copy(headers, response);
    }
    if (entity instanceof ResponseEntity<?> withStatus) {
      response.setStatus(withStatus.getStatusCode().value());
      if (!headers.isEmpty() && isFresh(headers, call)) {
        response.setHeader(HttpHeaders.CONTENT_LENGTH, null);
        return;
      }
      String location = headers.getFirst(HttpHeaders.LOCATION);
      if (location != null && withStatus.getStatusCode().is3xxRedirection() && call.hasModel()) {
        call.container().setRedirectModelScenario(true);
        call.passOnFlash();
        RequestContextUtils.saveOutputFlashMap(location, call.request(), response);
      }
    }
    Object content = entity.getBody();
    if (content != null && StreamResult.supports(content.getClass())) {
      new StreamResult(setting).write(content, call);
    } else if (!(value instanceof HttpHeaders)) {
      body.write(content, call);
    }
  }

  @Override
  public boolean writesBody() {
    return true;
  }

  /** Whether the client has this version already, or asked for another, which sets the status. */
  private static boolean isFresh(HttpHeaders headers, Call call) {
    String method = call.exchange().method();
    String etag = headers.getETag();
    long lastModified = headers.getLastModified();
    return (etag != null || lastModified >= 0)
        && (method.equals("GET") || method.equals("HEAD"))
        && ConditionalRequests.answer(call.request(), call.response(), etag, lastModified);
  }

  private static HttpEntity<?> asEntity(Object value) {
    if (value instanceof HttpEntity<?> entity) {
      return entity;
    } else if (value instanceof ProblemDetail problem) {
      return ResponseEntity.status(problem.getStatus()).body(problem);
    } else if (value instanceof ErrorResponse error) {
      return new ResponseEntity<>(error.getBody(), error.getHeaders(), error.getStatusCode());
    }
    return new HttpEntity<Void>((HttpHeaders) value);
  }
}
