package io.foyer.convert.internal;

import io.foyer.annotation.DateTimeFormat;
import io.foyer.annotation.NumberFormat;
import io.foyer.convert.AnnotationFormatterFactory;
import io.foyer.convert.ConversionFailedException;
import io.foyer.convert.ConverterNotFoundException;
import io.foyer.convert.GenericConversionService;
import io.foyer.convert.Parser;
import io.foyer.convert.Printer;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.LocaleContextHolder;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.text.ParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Knows every conversion of one service, and picks the one for a pair of types. */
public final class ConversionCatalog {

  static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

  /** The newest first. */
  private final List<Registration> registered = new CopyOnWriteArrayList<>();

  /** Keyed by the application's types, never by request text. */
  private final Map<List<TypeDescriptor>, Optional<Conversion>> chosen = new ConcurrentHashMap<>();

  /** What the service holds, so that conversions can be chosen ahead of time. */
  public static ConversionCatalog of(GenericConversionService service) {
    return Facets.get(service, ConversionCatalog.class);
  }

  public void add(Registration registration) {
    registered.add(0, registration);
    chosen.clear();
  }

  /** Takes over another catalog's converters, below those already here. */
  public void addAll(ConversionCatalog other) {
    registered.addAll(other.registered);
    chosen.clear();
  }

  /** Whether there are only the built-in conversions. */
  public boolean isEmpty() {
    return registered.isEmpty();
  }

  public void addParser(Class<?> type, Parser<?> parser) {
    add(new Registration(String.class, Types.boxed(type), (from, to) -> parsing(parser, to)));
  }

  public void addPrinter(Class<?> type, Printer<?> printer) {
    add(new Registration(Types.boxed(type), String.class, (from, to) -> printing(printer)));
  }

  public void addAnnotated(
      Class<? extends Annotation> annotationType, AnnotationFormatterFactory<?> factory) {
    @SuppressWarnings("unchecked") // It is given only its own annotation.
    AnnotationFormatterFactory<Annotation> formats =
        (AnnotationFormatterFactory<Annotation>) factory;
    for (Class<?> type : factory.getFieldTypes()) {
      add(
          new Registration(
              String.class,
              Types.boxed(type),
              (from, to) -> {
                Annotation annotation = to.getAnnotation(annotationType);
                return annotation == null
                    ? null
                    : parsing(formats.getParser(annotation, to.getObjectType()), to);
              }));
      add(
          new Registration(
              Types.boxed(type),
              String.class,
              (from, to) -> {
                Annotation annotation = from.getAnnotation(annotationType);
                return annotation == null
                    ? null
                    : printing(formats.getPrinter(annotation, from.getObjectType()));
              }));
    }
  }

  private Conversion parsing(Parser<?> parser, TypeDescriptor target) {
    return value -> {
      String text = (String) value;
      try {
        Object parsed = text.isBlank() ? null : parser.parse(text, LocaleContextHolder.getLocale());
        return parsed == null || target.getObjectType().isInstance(parsed)
            ? parsed
            : convert(parsed, null, target);
      } catch (ParseException e) {
        throw new IllegalArgumentException("Parse attempt failed for value [" + text + "]", e);
      }
    };
  }

  @SuppressWarnings("unchecked") // The value is converted to the printer's type first.
  private Conversion printing(Printer<?> printer) {
    TypeDescriptor printed =
        new TypeDescriptor(Types.argument(printer.getClass(), Printer.class, 0));
    return value -> {
      Object fitting = printed.getType().isInstance(value) ? value : convert(value, null, printed);
      return fitting == null
          ? ""
          : ((Printer<Object>) printer).print(fitting, LocaleContextHolder.getLocale());
    };
  }

  /** Converts a value of the given type, or of its own class if that is null. */
  public @Nullable Object convert(
      @Nullable Object value, @Nullable TypeDescriptor source, TypeDescriptor target) {
    if (value == null) {
      return target.getType() == Optional.class ? Optional.empty() : checked(null, target);
    }
    TypeDescriptor from = source == null ? TypeDescriptor.valueOf(value.getClass()) : source;
    Conversion conversion = find(from, target);
    if (conversion == null) {
      throw new ConverterNotFoundException(from, target);
    }
    return checked(conversion.apply(value), target);
  }

  static @Nullable Object checked(@Nullable Object result, TypeDescriptor target) {
    if (result == null && target.isPrimitive()) {
      throw new ConversionFailedException(
          null, target, null, new IllegalArgumentException("A " + target + " cannot be null"));
    }
    return result;
  }

  public boolean canConvert(TypeDescriptor source, TypeDescriptor target) {
    return find(source, target) != null;
  }

  @Nullable Conversion find(TypeDescriptor source, TypeDescriptor target) {
    List<TypeDescriptor> key = List.of(source, target);
    Optional<Conversion> known = chosen.get(key);
    if (known == null) {
      known = Optional.ofNullable(choose(source, target));
      chosen.put(key, known);
    }
    return known.orElse(null);
  }

  private @Nullable Conversion choose(TypeDescriptor source, TypeDescriptor target) {
    Conversion conversion = registered(source, target, false);
    if (conversion == null) {
      conversion =
          source.getType() == String.class ? fromText(target) : Scalars.between(source, target);
    }
    if (conversion == null && (isContainer(source) || isContainer(target))) {
      return Containers.between(source, target, this);
    }
    if (conversion == null) {
      conversion = registered(source, target, true);
    }
    return conversion != null
        ? conversion
        : Scalars.byConvention(source.getObjectType(), target.getObjectType());
  }

  static boolean isContainer(TypeDescriptor type) {
    return type.isArray()
        || type.isCollection()
        || type.isMap()
        || type.getType() == Optional.class;
  }

  private static @Nullable Conversion fromText(TypeDescriptor target) {
    Class<?> type = target.getObjectType();
    Conversion formatted = type == String.class ? null : formatted(target);
    return formatted != null ? formatted : PlainText.of(target.getType());
  }

  /** The format of a date or an annotated number, which both reads and prints; or else null. */
  static @Nullable Conversion formatted(TypeDescriptor type) {
    Class<?> boxed = type.getObjectType();
    if (TemporalAccessor.class.isAssignableFrom(boxed)
        || Date.class.isAssignableFrom(boxed)
        || Calendar.class.isAssignableFrom(boxed)
        || (boxed == Long.class && type.hasAnnotation(DateTimeFormat.class))) {
      return DateText.of(type);
    }
    NumberFormat format =
        Number.class.isAssignableFrom(boxed) ? type.getAnnotation(NumberFormat.class) : null;
    return format == null ? null : NumberText.of(boxed, format);
  }

  /** The application's own conversion: the closest in type, and among those the newest. */
  @Nullable Conversion registered(TypeDescriptor source, TypeDescriptor target, boolean catchAll) {
    Conversion best = null;
    int least = Integer.MAX_VALUE;
    for (Registration candidate : registered) {
      int distance = candidate.distance(source.getObjectType(), target.getObjectType());
      if (distance >= 0 && distance < least && candidate.isCatchAll() == catchAll) {
        Conversion conversion = candidate.chooser().apply(source, target);
        if (conversion != null) {
          best = conversion;
          least = distance;
        }
      }
    }
    return best;
  }
}
