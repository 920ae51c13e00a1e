package io.foyer.util;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Questions about objects that may be null. */
public final class ObjectUtils {
  private ObjectUtils() {}

  /** Whether the value is null, or an empty text, array, collection, map or optional. */
  public static boolean isEmpty(@Nullable Object value) {
    return value == null
        || (value instanceof CharSequence text && text.isEmpty())
        || (value instanceof Collection<?> values && values.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty())
        || (value instanceof Optional<?> optional && optional.isEmpty())
        || (value.getClass().isArray() && Array.getLength(value) == 0);
  }

  /** Compares with {@code equals}, and arrays by their elements. */
  public static boolean nullSafeEquals(@Nullable Object one, @Nullable Object other) {
    return Objects.deepEquals(one, other);
  }
}
