package io.foyer.http.converter;

import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpStatus;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ProblemDetail;
import org.jspecify.annotations.Nullable;

/** The request's body is missing or malformed, which gives 400. The client sees the message. */
public class HttpMessageNotReadableException extends HttpMessageConversionException
    implements ErrorResponse {
  private final transient @Nullable HttpInputMessage input;
  private final ProblemDetail body;

  public HttpMessageNotReadableException(String message) {
    this(message, null, null);
  }

  public HttpMessageNotReadableException(String message, @Nullable HttpInputMessage input) {
    this(message, null, input);
  }

  public HttpMessageNotReadableException(
      String message, @Nullable Throwable cause, @Nullable HttpInputMessage input) {
    super(message, cause);
    this.input = input;
    this.body = ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, message);
  }

  /** Returns the message that was being read, if the converter was given one. */
  public @Nullable HttpInputMessage getHttpInputMessage() {
    return input;
  }

  @Override
  public HttpStatusCode getStatusCode() {
    return HttpStatus.BAD_REQUEST;
  }

  @Override
  public ProblemDetail getBody() {
    return body;
  }
}
