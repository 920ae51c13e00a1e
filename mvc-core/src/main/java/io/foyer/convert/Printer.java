package io.foyer.convert;

import java.util.Locale;

/**
 * Writes a value as text for people in a locale.
 *
 * @param <T> the value's type
 */
@FunctionalInterface
public interface Printer<T> {

  /** Writes a value that is never null. */
  String print(T object, Locale locale);
}
