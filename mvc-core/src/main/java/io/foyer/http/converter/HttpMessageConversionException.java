package io.foyer.http.converter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A converter failed. Thrown as it is, it means a fault in the application, and gives 500. */
public class HttpMessageConversionException extends RuntimeException {
  public HttpMessageConversionException(String message) {
    super(message);
  }

  public HttpMessageConversionException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Returns the innermost cause, or null if there is no cause. */
  public @Nullable Throwable getRootCause() {
    Throwable root = getCause();
    while (root != null && root.getCause() != null) {
      root = root.getCause();
    }
    return root;
  }

  /** Returns the innermost cause, or this exception if there is no cause. */
  public Throwable getMostSpecificCause() {
    return Objects.requireNonNullElse(getRootCause(), this);
  }
}
