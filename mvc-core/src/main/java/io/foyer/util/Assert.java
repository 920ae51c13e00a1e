package io.foyer.util;

import java.util.Collection;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks that throw {@link IllegalArgumentException} with the given message, except for {@link
 * #state}, which throws {@link IllegalStateException}.
 */
public final class Assert {
  private Assert() {}

  public static void state(boolean condition, String message) {
    if (!condition) {
      throw new IllegalStateException(message);
    }
  }

  public static void state(boolean condition, Supplier<String> message) {
    if (!condition) {
      throw new IllegalStateException(message.get());
    }
  }

  public static void isTrue(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  public static void isTrue(boolean condition, Supplier<String> message) {
    if (!condition) {
      throw new IllegalArgumentException(message.get());
    }
  }

  public static void isNull(@Nullable Object value, String message) {
    isTrue(value == null, message);
  }

  public static void notNull(@Nullable Object value, String message) {
    isTrue(value != null, message);
  }

  public static void notNull(@Nullable Object value, Supplier<String> message) {
    isTrue(value != null, message);
  }

  public static void hasLength(@Nullable String text, String message) {
    isTrue(StringUtils.hasLength(text), message);
  }

  public static void hasText(@Nullable String text, String message) {
    isTrue(StringUtils.hasText(text), message);
  }

  public static void notEmpty(@Nullable Collection<?> values, String message) {
    isTrue(!ObjectUtils.isEmpty(values), message);
  }

  public static void notEmpty(@Nullable Map<?, ?> values, String message) {
    isTrue(!ObjectUtils.isEmpty(values), message);
  }

  public static void notEmpty(Object @Nullable [] values, String message) {
    isTrue(!ObjectUtils.isEmpty(values), message);
  }
}
