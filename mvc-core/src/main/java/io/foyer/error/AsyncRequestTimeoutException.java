package io.foyer.error;

import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpStatus;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ProblemDetail;

/** An asynchronous handler gave no result in time: 503. */
public class AsyncRequestTimeoutException extends RuntimeException implements ErrorResponse {
  private final ProblemDetail body =
      ProblemDetail.forStatusAndDetail(HttpStatus.SERVICE_UNAVAILABLE, "The request timed out.");

  public AsyncRequestTimeoutException() {}

  @Override
  public HttpStatusCode getStatusCode() {
    return HttpStatus.SERVICE_UNAVAILABLE;
  }

  @Override
  public ProblemDetail getBody() {
    return body;
  }
}
