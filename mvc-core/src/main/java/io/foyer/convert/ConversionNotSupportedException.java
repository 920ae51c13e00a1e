package io.foyer.convert;

import org.jspecify.annotations.Nullable;

/** Nothing converts a value's class to the one required. It is the application's fault: a 500. */
public class ConversionNotSupportedException extends TypeMismatchException {
  private static final long serialVersionUID = 1L;

  public ConversionNotSupportedException(
      @Nullable Object value, @Nullable Class<?> requiredType, @Nullable Throwable cause) {
    super(value, requiredType, cause);
  }
}
