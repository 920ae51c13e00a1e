package io.foyer.convert.internal;

import io.foyer.annotation.DateTimeFormat;
import io.foyer.convert.DateFormatter;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.LocaleContextHolder;
import java.text.DateFormat;
import java.text.ParseException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads text as one date or time type, and prints anything that is not text. */
@SuppressWarnings("JavaUtilDate")
public final class DateText implements Conversion {

  private final Class<?> type;
  private final @Nullable DateFormatter legacy;

  /** The first one prints. With none, and no legacy formatter, the type's defaults apply. */
  private final List<DateTimeFormatter> formats;

  DateText(Class<?> type, @Nullable DateFormatter legacy, List<DateTimeFormatter> formats) {
    this.type = type;
    this.legacy = legacy;
    this.formats = formats;
  }

  /** The format of a type as its annotation asks, or null if it is not one of the JDK's dates. */
  static @Nullable Conversion of(TypeDescriptor descriptor) {
    Class<?> type = descriptor.getObjectType();
    boolean modern = TemporalAccessor.class.isAssignableFrom(type);
    if (type == DayOfWeek.class
        || type == ZoneOffset.class
        || type.isInterface()
        || !(modern
            ? type.getPackageName().equals("java.time")
            : type.getName().startsWith("java."))) {
      return null;
    }
    DateTimeFormat annotation = descriptor.getAnnotation(DateTimeFormat.class);
    if (annotation == null) {
      return new DateText(type, null, List.of());
    } else if (!modern) {
      DateFormatter legacy = new DateFormatter(annotation.pattern());
      legacy.setIso(annotation.iso());
      legacy.setStylePattern(annotation.style());
      legacy.setFallbackPatterns(annotation.fallbackPatterns());
      legacy.print(new Date(), Locale.ROOT); // A bad pattern shows at start-up.
      return new DateText(type, legacy, List.of());
    }
    List<DateTimeFormatter> formats = new ArrayList<>(List.of(format(annotation, type)));
    for (String pattern : annotation.fallbackPatterns()) {
      formats.add(strict(pattern));
    }
    return new DateText(type, null, formats);
  }

  private static DateTimeFormatter format(DateTimeFormat annotation, Class<?> type) {
    if (!annotation.pattern().isEmpty()) {
      return strict(annotation.pattern());
    } else if (annotation.iso() == DateTimeFormat.ISO.NONE) {
      return localized(type, annotation.style());
    } else if (annotation.iso() == DateTimeFormat.ISO.DATE) {
      return DateTimeFormatter.ISO_DATE;
    }
    return annotation.iso() == DateTimeFormat.ISO.TIME
        ? DateTimeFormatter.ISO_TIME
        : DateTimeFormatter.ISO_DATE_TIME;
  }

  /** Strict resolving refuses 30 February, but without an era it would refuse every "yyyy" too. */
  private static DateTimeFormatter strict(String pattern) {
    return new DateTimeFormatterBuilder()
        .appendPattern(pattern)
        .parseDefaulting(ChronoField.ERA, 1)
        .toFormatter()
        .withResolverStyle(ResolverStyle.STRICT);
  }

  private static DateTimeFormatter localized(Class<?> type, String styles) {
    int date = type == LocalTime.class || type == OffsetTime.class ? -1 : style(styles, 0);
    int time = type == LocalDate.class ? -1 : style(styles, 1);
    FormatStyle[] all = FormatStyle.values();
    return new DateTimeFormatterBuilder()
        .appendLocalized(date < 0 ? null : all[date], time < 0 ? null : all[time])
        .toFormatter();
  }

  /** One letter of a style pattern as a constant of {@link DateFormat}, or -1 for a dash. */
  public static int style(String styles, int position) {
    int index =
        styles.length() == 2 && !styles.equals("--")
            ? "-FLMS".indexOf(styles.charAt(position))
            : -1;
    if (index < 0) {
      throw new IllegalArgumentException(
          "The style \"" + styles + "\" is not two of S, M, L, F and -");
    }
    return index - 1;
  }

  @Override
  public @Nullable Object apply(Object value) {
    if (!(value instanceof String text)) {
      return print(value);
    } else if (text.isBlank()) {
      return null;
    }
    text = PlainText.bounded(text.strip());
    if (legacy == null) {
      return formats.isEmpty() ? readDefault(text) : readFormatted(text);
    }
    try {
      return ofMillis(type, legacy.parse(text, LocaleContextHolder.getLocale()).getTime());
    } catch (ParseException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private String print(Object value) {
    if (legacy != null) {
      return legacy.print(new Date(millis(value)), LocaleContextHolder.getLocale());
    } else if (value instanceof Calendar calendar) {
      return local(calendar.getTimeInMillis()).toString();
    } else if (!formats.isEmpty()) {
      return inLocale(formats.get(0)).format((TemporalAccessor) value);
    }
    return hasLocalStyle()
        ? inLocale(localized(type, "SS")).format((TemporalAccessor) value)
        : value.toString();
  }

  private boolean hasLocalStyle() {
    return Temporal.class.isAssignableFrom(type)
        && (type == LocalDate.class || type.getName().endsWith("Time"));
  }

  private DateTimeFormatter inLocale(DateTimeFormatter format) {
    DateTimeFormatter local = format.withLocale(LocaleContextHolder.getLocale());
    return type == Instant.class && local.getZone() == null ? local.withZone(zone()) : local;
  }

  private Object readFormatted(String text) {
    DateTimeException first = null;
    for (DateTimeFormatter format : formats) {
      try {
        return from(inLocale(format).parse(text));
      } catch (DateTimeException e) {
        first = first == null ? e : first;
      }
    }
    try {
      return readIso(text);
    } catch (DateTimeException e) {
      throw first == null ? e : first;
    }
  }

  @SuppressWarnings("deprecation") // Applications rely on what new Date(String) understands.
  private Object readDefault(String text) {
    if ((text.length() == 7 || text.length() >= 10)
        && text.charAt(4) == '-'
        && text.indexOf(' ') < 0
        && holdsInstant()) {
      ZonedDateTime moment = moment(text);
      return type == LocalDateTime.class && text.length() > 10
          ? readIso(text)
          : Temporal.class.isAssignableFrom(type)
              ? from(moment)
              : ofMillis(type, moment.toInstant().toEpochMilli());
    }
    return switch (type.getName()) {
      case "java.util.Date" -> new Date(text);
      case "java.sql.Timestamp" -> java.sql.Timestamp.valueOf(text);
      case "java.sql.Date" -> java.sql.Date.valueOf(text);
      case "java.sql.Time" -> java.sql.Time.valueOf(LocalTime.parse(text));
      case "java.time.Instant" ->
          Character.isLetter(text.charAt(0))
              ? from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text))
              : Instant.ofEpochMilli(Long.parseLong(text));
      default -> readIsoOrLocal(text);
    };
  }

  private Object readIsoOrLocal(String text) {
    try {
      return readIso(text);
    } catch (DateTimeException notIso) {
      if (!hasLocalStyle()) {
        throw notIso;
      }
      return from(inLocale(localized(type, "SS")).parse(text));
    }
  }

  private boolean holdsInstant() {
    return !TemporalAccessor.class.isAssignableFrom(type)
        || type == Instant.class
        || type.getName().endsWith("DateTime");
  }

  /** Reads what HTML inputs of the types month, date and datetime-local send, or full ISO text. */
  private static ZonedDateTime moment(String text) {
    if (text.length() <= 10) {
      return LocalDate.parse(text.length() == 7 ? text + "-01" : text).atStartOfDay(zone());
    }
    TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(text);
    return parsed.query(TemporalQueries.zone()) != null
        ? ZonedDateTime.from(parsed)
        : LocalDateTime.from(parsed).atZone(zone());
  }

  private Object readIso(String text) {
    return switch (type.getSimpleName()) {
      case "LocalDate" -> LocalDate.parse(text);
      case "LocalTime" -> LocalTime.parse(text);
      case "LocalDateTime" -> LocalDateTime.parse(text);
      case "ZonedDateTime" -> ZonedDateTime.parse(text);
      case "OffsetDateTime" -> OffsetDateTime.parse(text);
      case "OffsetTime" ->
          text.length() == 5 || text.length() == 8
              ? LocalTime.parse(text).atOffset(ZonedDateTime.now(zone()).getOffset())
              : OffsetTime.parse(text);
      case "Instant" -> Instant.parse(text);
      case "Year" -> Year.parse(text);
      case "YearMonth" -> YearMonth.parse(text);
      case "MonthDay" -> MonthDay.parse(text);
      case "Month" -> Month.valueOf(text.toUpperCase(Locale.ROOT));
      default -> throw new DateTimeException("[" + text + "] is not an ISO date");
    };
  }

  private Object from(TemporalAccessor parsed) {
    return switch (type.getSimpleName()) {
      case "LocalDate" -> LocalDate.from(parsed);
      case "LocalTime" -> LocalTime.from(parsed);
      case "LocalDateTime" -> LocalDateTime.from(parsed);
      case "ZonedDateTime" -> ZonedDateTime.from(parsed);
      case "OffsetDateTime" -> OffsetDateTime.from(parsed);
      case "OffsetTime" -> OffsetTime.from(parsed);
      case "Year" -> Year.from(parsed);
      case "YearMonth" -> YearMonth.from(parsed);
      case "MonthDay" -> MonthDay.from(parsed);
      case "Month" -> Month.from(parsed);
      default -> Instant.from(parsed);
    };
  }

  static long millis(Object value) {
    return value instanceof Date date
        ? date.getTime()
        : value instanceof Calendar calendar ? calendar.getTimeInMillis() : (Long) value;
  }

  static Object ofMillis(Class<?> type, long millis) {
    return switch (type.getName()) {
      case "java.lang.Long" -> millis;
      case "java.util.Date" -> new Date(millis);
      case "java.sql.Date" -> new java.sql.Date(millis);
      case "java.sql.Time" -> new java.sql.Time(millis);
      case "java.sql.Timestamp" -> new java.sql.Timestamp(millis);
      default ->
          new Calendar.Builder()
              .setInstant(millis)
              .setTimeZone(LocaleContextHolder.getTimeZone())
              .build();
    };
  }

  private static LocalDateTime local(long millis) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), zone());
  }

  private static ZoneId zone() {
    return LocaleContextHolder.getTimeZone().toZoneId();
  }
}
