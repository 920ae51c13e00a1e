package io.foyer.convert;

import java.text.ParseException;
import java.util.Locale;

/**
 * Reads a value from text as people write it in a locale.
 *
 * @param <T> the value's type
 */
@FunctionalInterface
public interface Parser<T> {

  /** Reads text that is never blank: blank text stands for null without a call. */
  T parse(String text, Locale locale) throws ParseException;
}
