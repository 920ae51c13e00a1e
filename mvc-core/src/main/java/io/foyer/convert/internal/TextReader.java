package io.foyer.convert.internal;

import io.foyer.convert.ConversionException;
import io.foyer.convert.ConversionFailedException;
import io.foyer.convert.TypeDescriptor;
import io.foyer.http.internal.LimitExceededException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reads one type from request text, with everything chosen beforehand.
 *
 * <p>Text that does not fit gives a runtime exception, which the caller makes the cause of a {@code
 * TypeMismatchException}. The result is never null for a primitive type.
 */
public final class TextReader {

  private final TypeDescriptor type;
  private final Conversion one;
  private final @Nullable Conversion several;

  TextReader(TypeDescriptor type, Conversion one, @Nullable Conversion several) {
    this.type = type;
    this.one = one;
    this.several = several;
  }

  /** Reads one value. For an array or collection, commas separate the elements. */
  public @Nullable Object read(String text) {
    return apply(one, text);
  }

  /**
   * Reads a repeated parameter: an array or collection takes all, a {@code String} joins them with
   * commas, and any other type takes the first.
   */
  public @Nullable Object read(String[] texts) {
    if (texts.length == 1) {
      return read(texts[0]);
    } else if (several != null) {
      return apply(several, texts);
    } else if (texts.length == 0) {
      return ConversionCatalog.checked(null, type);
    } else if (type.getType() != String.class) {
      return read(texts[0]);
    }
    StringJoiner joined = new StringJoiner(",");
    for (String text : texts) {
      joined.add((String) read(text));
    }
    return joined.toString();
  }

  private @Nullable Object apply(Conversion conversion, Object value) {
    try {
      return ConversionCatalog.checked(conversion.apply(value), type);
    } catch (RuntimeException e) {
      if (type.getType().isEnum() && value instanceof String text) {
        // The application's converter need not know of an empty field, or of the constants' names.
        if (text.isBlank()) {
          return null;
        }
        for (Object constant : type.getType().getEnumConstants()) {
          if (((Enum<?>) constant).name().equals(text.strip())) {
            return constant;
          }
        }
      }
      // Advice matches on causes, so each kind of type fails with the exception it has in Spring.
      boolean bare =
          conversion instanceof PlainText
              ? !type.getType().isEnum()
              : e instanceof NumberFormatException && several != null;
      throw bare || e instanceof ConversionException || e instanceof LimitExceededException
          ? e
          : new ConversionFailedException(TypeDescriptor.forObject(value), type, value, e);
    }
  }
}
