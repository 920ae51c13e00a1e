package io.foyer.convert.internal;

import io.foyer.core.internal.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the JDK's value types and enums from text that is the same in every locale. */
final class PlainText implements Conversion {

  /** The most digits, and the largest exponent, of a number: big arithmetic is not linear. */
  static final int MAX_DIGITS = 1000;

  private static final Set<String> KNOWN =
      Set.of(
          "java.lang.String",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Short",
          "java.lang.Byte",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Number",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.math.BigDecimal",
          "java.math.BigInteger",
          "java.util.UUID",
          "java.util.Locale",
          "java.util.Currency",
          "java.util.TimeZone",
          "java.util.regex.Pattern",
          "java.nio.charset.Charset",
          "java.nio.file.Path",
          "java.time.Duration",
          "java.time.Period",
          "java.time.ZoneId",
          "[C");

  private final Class<?> type;
  private final String name;
  private final boolean primitive;

  private PlainText(Class<?> type) {
    this.type = Types.boxed(type);
    this.name = this.type.getName();
    this.primitive = type.isPrimitive();
  }

  /** The reader for a type, or null if it is not one of these. */
  static @Nullable PlainText of(Class<?> type) {
    return type.isEnum() || KNOWN.contains(Types.boxed(type).getName())
        ? new PlainText(type)
        : null;
  }

  @Override
  public @Nullable Object apply(Object value) {
    String text = (String) value;
    if (type == String.class) {
      return text;
    } else if (type == char[].class) {
      return text.toCharArray();
    } else if (type == Character.class && text.length() == 1) {
      return text.charAt(0);
    }
    text = text.strip();
    if (text.isEmpty() && !primitive) {
      return null;
    }
    return switch (name) {
      case "java.lang.Boolean" -> bool(text);
      case "java.lang.Character" ->
          throw new IllegalArgumentException("[" + value + "] is not one character");
      case "java.util.UUID" -> UUID.fromString(text);
      case "java.util.Locale" -> locale(text);
      case "java.util.Currency" -> Currency.getInstance(text);
      case "java.util.TimeZone" -> TimeZone.getTimeZone(ZoneId.of(text, ZoneId.SHORT_IDS));
      case "java.util.regex.Pattern" -> Pattern.compile((String) value);
      case "java.nio.charset.Charset" -> Charset.forName(text);
      case "java.nio.file.Path" -> Path.of(text);
      case "java.time.Duration" -> Duration.parse(text);
      case "java.time.Period" -> Period.parse(text);
      case "java.time.ZoneId" -> ZoneId.of(text);
      default -> Enum.class.isAssignableFrom(type) ? constant(text) : number(text);
    };
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private Object constant(String text) {
    return Enum.valueOf((Class) type, text);
  }

  private Object number(String text) {
    String digits = withoutSpaces(bounded(text));
    int sign = digits.startsWith("-") ? 1 : 0;
    int prefix =
        digits.startsWith("#", sign)
            ? 1
            : digits.startsWith("0x", sign) || digits.startsWith("0X", sign) ? 2 : 0;
    boolean hex = prefix > 0;
    return switch (name) {
      case "java.lang.Integer" -> hex ? Integer.decode(digits) : Integer.valueOf(digits);
      case "java.lang.Long" -> hex ? Long.decode(digits) : Long.valueOf(digits);
      case "java.lang.Short" -> hex ? Short.decode(digits) : Short.valueOf(digits);
      case "java.lang.Byte" -> hex ? Byte.decode(digits) : Byte.valueOf(digits);
      case "java.lang.Double" -> Double.valueOf(digits);
      case "java.lang.Float" -> Float.valueOf(digits);
      case "java.math.BigInteger" ->
          hex
              ? new BigInteger(digits.substring(0, sign) + digits.substring(sign + prefix), 16)
              : new BigInteger(digits);
      default -> bounded(new BigDecimal(digits));
    };
  }

  static String bounded(String number) {
    if (number.length() > MAX_DIGITS) {
      throw new NumberFormatException("A number may have at most " + MAX_DIGITS + " digits");
    }
    return number;
  }

  static BigDecimal bounded(BigDecimal number) {
    if (number.scale() > MAX_DIGITS || number.scale() < -MAX_DIGITS) {
      throw new NumberFormatException("An exponent may be at most " + MAX_DIGITS);
    }
    return number;
  }

  private static String withoutSpaces(String text) {
    for (int i = text.length() - 1; i >= 0; i--) {
      if (Character.isWhitespace(text.charAt(i))) {
        text = text.substring(0, i) + text.substring(i + 1);
      }
    }
    return text;
  }

  private static boolean bool(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "1" -> true;
      case "false", "off", "no", "0" -> false;
      default -> throw new IllegalArgumentException("Invalid boolean value [" + text + "]");
    };
  }

  /** Reads both {@code de-CH} and {@code de_CH}. */
  private static Locale locale(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i > 100 || (!Character.isLetterOrDigit(c) && "_- #".indexOf(c) < 0)) {
        throw new IllegalArgumentException("[" + text + "] is not a locale");
      }
    }
    String[] parts = text.replace(' ', '_').split("_", 3);
    Locale tagged = parts.length == 1 ? Locale.forLanguageTag(text) : Locale.ROOT;
    return tagged.getLanguage().isEmpty()
        ? new Locale(parts[0], parts.length > 1 ? parts[1] : "", parts.length > 2 ? parts[2] : "")
        : tagged;
  }
}
