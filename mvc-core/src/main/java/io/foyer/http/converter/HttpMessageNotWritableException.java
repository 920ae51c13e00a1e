package io.foyer.http.converter;

import org.jspecify.annotations.Nullable;

/** A handler's result could not be written, which gives 500. */
public class HttpMessageNotWritableException extends HttpMessageConversionException {
  public HttpMessageNotWritableException(String message) {
    super(message);
  }

  public HttpMessageNotWritableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
