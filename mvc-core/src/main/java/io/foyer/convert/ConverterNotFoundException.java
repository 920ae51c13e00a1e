package io.foyer.convert;

import org.jspecify.annotations.Nullable;

/** Nothing converts between two types. */
public class ConverterNotFoundException extends ConversionException {

  private static final long serialVersionUID = 1L;

  public ConverterNotFoundException(
      @Nullable TypeDescriptor sourceType, TypeDescriptor targetType) {
    super(
        "No converter found capable of converting from type ["
            + sourceType
            + "] to type ["
            + targetType
            + "]",
        null);
  }
}
