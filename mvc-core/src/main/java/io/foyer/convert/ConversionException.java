package io.foyer.convert;

import org.jspecify.annotations.Nullable;

/** A {@link ConversionService} could not convert a value. */
public abstract class ConversionException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  protected ConversionException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
