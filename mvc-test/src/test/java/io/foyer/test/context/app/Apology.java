package io.foyer.test.context.app;

import io.foyer.annotation.ExceptionHandler;
import io.foyer.annotation.ResponseStatus;
import io.foyer.annotation.RestControllerAdvice;
import io.foyer.http.HttpStatus;

/** Advice. */
@RestControllerAdvice
public class Apology {
  @ExceptionHandler
  @ResponseStatus(HttpStatus.GONE)
  public String sorry(UnsupportedOperationException e) {
    return e.getMessage();
  }
}
