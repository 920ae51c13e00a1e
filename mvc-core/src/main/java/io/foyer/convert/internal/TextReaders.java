package io.foyer.convert.internal;

import io.foyer.convert.ConversionService;
import io.foyer.convert.ConverterNotFoundException;
import io.foyer.convert.GenericConversionService;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import java.io.File;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where plans get their {@link TextReader}s, and forms the text of a value. */
public final class TextReaders {

  private static final TypeDescriptor TEXTS = TypeDescriptor.valueOf(String[].class);

  private static final Class<?>[] SIMPLE = {
    CharSequence.class, Number.class, Boolean.class, Character.class, Enum.class, Date.class,
        Calendar.class,
    TemporalAccessor.class, TemporalAmount.class, ZoneId.class, TimeZone.class, UUID.class,
        Locale.class, Currency.class,
    Charset.class, Pattern.class, URI.class, URL.class, File.class, Path.class, Class.class
  };

  private TextReaders() {}

  /**
   * Chooses how to read a type, or returns null if nothing can.
   *
   * @throws Mistake if the type's format annotation is malformed
   */
  public static @Nullable TextReader find(ConversionService service, TypeDescriptor type) {
    try {
      Conversion one = find(service, ConversionCatalog.TEXT, type);
      if (one == null) {
        return null;
      }
      boolean takesSeveral =
          (ConversionCatalog.isContainer(type) && type.getType() != char[].class)
              || type.getType() == Object.class;
      if (takesSeveral || !(service instanceof GenericConversionService own)) {
        return new TextReader(type, one, find(service, TEXTS, type));
      }
      return new TextReader(type, one, ConversionCatalog.of(own).registered(TEXTS, type, false));
    } catch (IllegalArgumentException e) {
      throw new Mistake(
          "the format of "
              + Types.simpleName(type.getGenericType())
              + " is malformed: "
              + e.getMessage());
    }
  }

  private static @Nullable Conversion find(
      ConversionService service, TypeDescriptor source, TypeDescriptor target) {
    if (service instanceof GenericConversionService own) {
      return ConversionCatalog.of(own).find(source, target);
    }
    return service.canConvert(source, target)
        ? value -> service.convert(value, source, target)
        : null;
  }

  /** Whether a class is one value in a request, or an array of such, rather than a form bean. */
  public static boolean isSimple(Class<?> type) {
    Class<?> single = type.isArray() ? type.getComponentType() : type;
    if (single.isPrimitive()) {
      return single != void.class;
    }
    for (Class<?> simple : SIMPLE) {
      if (simple.isAssignableFrom(single)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A value as a form shows it: text if the service can print it, and otherwise the value itself.
   *
   * @param type the declared type, whose annotations give the format, if it is known
   */
  public static @Nullable Object print(
      ConversionService service, @Nullable Object value, @Nullable TypeDescriptor type) {
    if (value == null) {
      return null;
    }
    boolean declared =
        type != null && type.getObjectType().isInstance(value) && type.getType() != Object.class;
    TypeDescriptor source =
        type == null
            ? TypeDescriptor.valueOf(value.getClass())
            : declared ? type : type.withType(value.getClass());
    try {
      return service.canConvert(source, ConversionCatalog.TEXT)
          ? service.convert(value, source, ConversionCatalog.TEXT)
          : value;
    } catch (ConverterNotFoundException elementsCannotBePrinted) {
      return value;
    }
  }
}
