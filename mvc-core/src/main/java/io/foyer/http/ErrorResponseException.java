package io.foyer.http;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/** An exception that carries its own {@link ErrorResponse}. Throw it, or extend it. */
public class ErrorResponseException extends RuntimeException implements ErrorResponse {
  private final HttpStatusCode status;
  private final HttpHeaders headers = new HttpHeaders();
  private final ProblemDetail body;
  private final @Nullable String code;
  private final transient Object @Nullable [] arguments;

  public ErrorResponseException(HttpStatusCode status) {
    this(status, null);
  }

  public ErrorResponseException(HttpStatusCode status, @Nullable Throwable cause) {
    this(status, ProblemDetail.forStatus(status), cause);
  }

  public ErrorResponseException(
      HttpStatusCode status, ProblemDetail body, @Nullable Throwable cause) {
    this(status, body, cause, null, null);
  }

  /** Takes the message code and arguments by which the detail is translated. */
  public ErrorResponseException(
      HttpStatusCode status,
      ProblemDetail body,
      @Nullable Throwable cause,
      @Nullable String code,
      Object @Nullable [] arguments) {
    super(null, cause);
    this.code = code;
    this.arguments = arguments;
    this.status = status;
    this.body = body;
  }

  @Override
  public HttpStatusCode getStatusCode() {
    return status;
  }

  /** Returns the response's headers, to which more may be added. */
  @Override
  public HttpHeaders getHeaders() {
    return headers;
  }

  @Override
  public final ProblemDetail getBody() {
    return body;
  }

  @Override
  public String getDetailMessageCode() {
    return code != null ? code : ErrorResponse.super.getDetailMessageCode();
  }

  @Override
  public Object @Nullable [] getDetailMessageArguments() {
    return arguments;
  }

  public void setType(URI type) {
    body.setType(type);
  }

  public void setTitle(@Nullable String title) {
    body.setTitle(title);
  }

  public void setDetail(@Nullable String detail) {
    body.setDetail(detail);
  }

  public void setInstance(@Nullable URI instance) {
    body.setInstance(instance);
  }

  @Override
  public String getMessage() {
    return status + (headers.isEmpty() ? "" : ", headers=" + headers) + ", " + body;
  }
}
