package io.foyer.util;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Questions about collections that may be null. */
public final class CollectionUtils {
  private CollectionUtils() {}

  public static boolean isEmpty(@Nullable Collection<?> values) {
    return values == null || values.isEmpty();
  }

  public static boolean isEmpty(@Nullable Map<?, ?> map) {
    return map == null || map.isEmpty();
  }

  public static boolean containsAny(
      @Nullable Collection<?> values, @Nullable Collection<?> candidates) {
    return values != null && candidates != null && !Collections.disjoint(values, candidates);
  }

  public static <T> @Nullable T firstElement(@Nullable List<T> values) {
    return values == null || values.isEmpty() ? null : values.get(0);
  }

  public static <T> @Nullable T lastElement(@Nullable List<T> values) {
    return values == null || values.isEmpty() ? null : values.get(values.size() - 1);
  }
}
