package io.foyer.convert;

import org.jspecify.annotations.Nullable;

/** Converts values between types. Implementations are thread-safe. */
public interface ConversionService {

  /** Returns whether values of one class can be converted to another; null is the class of null. */
  boolean canConvert(@Nullable Class<?> sourceType, Class<?> targetType);

  /** Returns whether values of one type can be converted to another; null is the type of null. */
  boolean canConvert(@Nullable TypeDescriptor sourceType, TypeDescriptor targetType);

  /** Converts a value, or throws a {@code ConversionException}. */
  <T> @Nullable T convert(@Nullable Object source, Class<T> targetType);

  /** Converts a value, or throws a {@code ConversionException}. */
  default @Nullable Object convert(@Nullable Object source, TypeDescriptor targetType) {
    return convert(source, TypeDescriptor.forObject(source), targetType);
  }

  /** Converts a value, honouring the generics and annotations of both types. */
  @Nullable Object convert(
      @Nullable Object source, @Nullable TypeDescriptor sourceType, TypeDescriptor targetType);
}
