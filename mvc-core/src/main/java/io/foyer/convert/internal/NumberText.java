package io.foyer.convert.internal;

import io.foyer.annotation.NumberFormat;
import io.foyer.core.LocaleContextHolder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.ParsePosition;
import java.util.Locale;

/** Numbers as a locale writes them, and numbers of one class as another. */
public final class NumberText {

  private NumberText() {}

  /** A conversion that reads text and prints anything else. */
  static Conversion of(Class<?> type, NumberFormat annotation) {
    String pattern = annotation.pattern();
    NumberFormat.Style style = pattern.isEmpty() ? annotation.style() : NumberFormat.Style.NUMBER;
    format(pattern, style, Locale.ROOT); // A bad pattern shows at start-up.
    return value -> {
      java.text.NumberFormat format = format(pattern, style, LocaleContextHolder.getLocale());
      if (!(value instanceof String text)) {
        return format.format(value);
      }
      Number number = text.isBlank() ? null : parse(text.strip(), format);
      if (style == NumberFormat.Style.CURRENCY && number instanceof BigDecimal amount) {
        number =
            amount.setScale(
                Math.max(2, format.getMaximumFractionDigits()), RoundingMode.UNNECESSARY);
      }
      return number == null ? null : as(type, number);
    };
  }

  private static java.text.NumberFormat format(
      String pattern, NumberFormat.Style style, Locale locale) {
    if (style == NumberFormat.Style.CURRENCY) {
      return java.text.NumberFormat.getCurrencyInstance(locale);
    } else if (style == NumberFormat.Style.PERCENT) {
      return java.text.NumberFormat.getPercentInstance(locale);
    }
    java.text.NumberFormat format = java.text.NumberFormat.getInstance(locale);
    if (!pattern.isEmpty() && format instanceof DecimalFormat decimal) {
      decimal.applyPattern(pattern);
    }
    return format;
  }

  /** Reads the whole text, exactly. */
  public static Number parse(String text, java.text.NumberFormat format) {
    if (format instanceof DecimalFormat decimal) {
      decimal.setParseBigDecimal(true);
    }
    ParsePosition position = new ParsePosition(0);
    Number number = format.parse(PlainText.bounded(text), position);
    if (number == null || position.getIndex() < text.length()) {
      throw new NumberFormatException(
          "[" + text + "] is not a number like " + format.format(1234.5));
    }
    return number instanceof BigDecimal exact ? PlainText.bounded(exact) : number;
  }

  static boolean isStandard(Class<?> type) {
    return Number.class.isAssignableFrom(type)
        && (type.getName().startsWith("java.lang.") || type.getName().startsWith("java.math."));
  }

  /** Changes a number's class. A fraction is dropped; an overflow is an exception. */
  public static Object as(Class<?> type, Number number) {
    if (type.isInstance(number)) {
      return number;
    } else if (type == Double.class) {
      return number.doubleValue();
    } else if (type == Float.class) {
      return number.floatValue();
    }
    BigDecimal exact =
        number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    if (type == BigDecimal.class) {
      return exact;
    }
    BigInteger whole = PlainText.bounded(exact).toBigInteger();
    return switch (type.getName()) {
      case "java.lang.Long" -> whole.longValueExact();
      case "java.lang.Integer" -> whole.intValueExact();
      case "java.lang.Short" -> whole.shortValueExact();
      case "java.lang.Byte" -> whole.byteValueExact();
      case "java.math.BigInteger" -> whole;
      default ->
          throw new IllegalArgumentException("Cannot make a " + type.getName() + " of a number");
    };
  }
}
