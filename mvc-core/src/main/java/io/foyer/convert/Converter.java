package io.foyer.convert;

import org.jspecify.annotations.Nullable;

/**
 * Converts values of one type to another. It is shared between threads.
 *
 * @param <S> the source type
 * @param <T> the target type
 */
@FunctionalInterface
public interface Converter<S, T> {

  /** Converts a value that is never null. Any exception means that the value is unacceptable. */
  @Nullable T convert(S source);

  /** Returns a converter that passes this one's result, unless it is null, to another. */
  default <U> Converter<S, U> andThen(Converter<? super T, ? extends U> after) {
    return source -> {
      T first = convert(source);
      return first == null ? null : after.convert(first);
    };
  }
}
