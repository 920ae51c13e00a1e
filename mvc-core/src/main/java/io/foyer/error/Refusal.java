package io.foyer.error;

import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpStatus;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ProblemDetail;
import jakarta.servlet.ServletException;
import org.jspecify.annotations.Nullable;

/** What the checked exceptions of this package share: a status, headers and a problem document. */
abstract class Refusal extends ServletException implements ErrorResponse {
  private final HttpStatus status;
  private final HttpHeaders headers = new HttpHeaders();
  private final ProblemDetail body;
  private String @Nullable [] arguments;

  /** The message is for the log and for exception handlers; the detail is for the client. */
  Refusal(
      HttpStatus status,
      @Nullable String message,
      @Nullable String detail,
      @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    this.body = ProblemDetail.forStatusAndDetail(status, detail);
  }

  /** Notes what a translation of the detail may mention. */
  final void about(String... subjects) {
    arguments = subjects;
  }

  @Override
  public Object @Nullable [] getDetailMessageArguments() {
    return arguments;
  }

  @Override
  public HttpStatusCode getStatusCode() {
    return status;
  }

  @Override
  public HttpHeaders getHeaders() {
    return headers;
  }

  @Override
  public ProblemDetail getBody() {
    return body;
  }
}
