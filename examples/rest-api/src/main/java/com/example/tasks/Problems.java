package com.example.tasks;

import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.RestControllerAdvice;
import io.foyer.error.NoHandlerFoundException;
import io.foyer.http.HttpStatus;
import io.foyer.http.ProblemDetail;

/** Answers the service's errors as RFC 9457 documents. Foyer does so for invalid requests. */
@RestControllerAdvice
class Problems {
  /** Without this, a path that has no route gets the server's HTML page. */
  @ExceptionHandler
  ProblemDetail unknownPath(NoHandlerFoundException e) {
    return e.getBody();
  }

  @ExceptionHandler
  ProblemDetail missing(NoSuchTaskException e) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, e.getMessage());
  }

  @ExceptionHandler
  ProblemDetail stale(StaleTaskException e) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.PRECONDITION_FAILED, e.getMessage());
  }
}
