package io.foyer.error;

import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpStatus;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ProblemDetail;
import org.jspecify.annotations.Nullable;

/**
 * A request is not the well-formed multipart that the handler needs: 400. The client sees the
 * message.
 */
public class MultipartException extends RuntimeException implements ErrorResponse {
  private final HttpStatus status;
  private final ProblemDetail body;

  public MultipartException(String message) {
    this(message, null);
  }

  public MultipartException(String message, @Nullable Throwable cause) {
    this(HttpStatus.BAD_REQUEST, message, message, cause);
  }

  MultipartException(HttpStatus status, String message, String detail, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    this.body = ProblemDetail.forStatusAndDetail(status, detail);
  }

  @Override
  public HttpStatusCode getStatusCode() {
    return status;
  }

  @Override
  public ProblemDetail getBody() {
    return body;
  }
}
