package io.foyer.convert;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A converter for several pairs of types, which sees their generics and annotations. */
public interface GenericConverter {

  /** Returns the pairs to be asked for; a {@link ConditionalConverter} may return null for all. */
  @Nullable Set<ConvertiblePair> getConvertibleTypes();

  @Nullable Object convert(
      @Nullable Object source, TypeDescriptor sourceType, TypeDescriptor targetType);

  /** A source class and a target class. */
  final class ConvertiblePair {

    private final Class<?> sourceType;
    private final Class<?> targetType;

    public ConvertiblePair(Class<?> sourceType, Class<?> targetType) {
      this.sourceType = sourceType;
      this.targetType = targetType;
    }

    public Class<?> getSourceType() {
      return sourceType;
    }

    public Class<?> getTargetType() {
      return targetType;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ConvertiblePair that
          && sourceType == that.sourceType
          && targetType == that.targetType;
    }

    @Override
    public int hashCode() {
      return 31 * sourceType.hashCode() + targetType.hashCode();
    }
  }
}
