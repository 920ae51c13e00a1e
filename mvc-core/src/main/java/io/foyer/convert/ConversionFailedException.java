package io.foyer.convert;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A converter was found, and refused the value. The cause says why. */
public class ConversionFailedException extends ConversionException {

  private static final long serialVersionUID = 1L;

  private final transient @Nullable TypeDescriptor sourceType;
  private final transient TypeDescriptor targetType;
  private final transient @Nullable Object value;

  public ConversionFailedException(
      @Nullable TypeDescriptor sourceType,
      TypeDescriptor targetType,
      @Nullable Object value,
      Throwable cause) {
    super(
        "Failed to convert from type ["
            + sourceType
            + "] to type ["
            + targetType
            + "] for value ["
            + shortened(value)
            + "]",
        cause);
    this.sourceType = sourceType;
    this.targetType = targetType;
    this.value = value;
  }

  private static String shortened(@Nullable Object value) {
    String text = value instanceof Object[] array ? Arrays.toString(array) : String.valueOf(value);
    return text.length() > 100 ? text.substring(0, 100) + "..." : text;
  }

  public @Nullable TypeDescriptor getSourceType() {
    return sourceType;
  }

  public TypeDescriptor getTargetType() {
    return targetType;
  }

  public @Nullable Object getValue() {
    return value;
  }
}
