package io.foyer.convert;

import io.foyer.convert.internal.DefaultDateFormat;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Sets the format of every {@code java.time} date and time that has no {@code @DateTimeFormat}. */
public class DateTimeFormatterRegistrar implements FormatterRegistrar {

  private @Nullable DateTimeFormatter date;
  private @Nullable DateTimeFormatter time;
  private @Nullable DateTimeFormatter dateTime;
  private boolean useIso;

  public DateTimeFormatterRegistrar() {}

  /** Sets whether kinds without a formatter are printed in ISO 8601, not in the locale's style. */
  public void setUseIsoFormat(boolean useIsoFormat) {
    this.useIso = useIsoFormat;
  }

  /** Sets the format of {@code LocalDate}. */
  public void setDateFormatter(DateTimeFormatter formatter) {
    this.date = formatter;
  }

  /** Sets the format of {@code LocalTime} and {@code OffsetTime}. */
  public void setTimeFormatter(DateTimeFormatter formatter) {
    this.time = formatter;
  }

  /** Sets the format of {@code LocalDateTime}, {@code ZonedDateTime} and {@code OffsetDateTime}. */
  public void setDateTimeFormatter(DateTimeFormatter formatter) {
    this.dateTime = formatter;
  }

  @Override
  public void registerFormatters(FormatterRegistry registry) {
    register(registry, date, DateTimeFormatter.ISO_DATE, LocalDate.class);
    register(registry, time, DateTimeFormatter.ISO_TIME, LocalTime.class, OffsetTime.class);
    register(
        registry,
        dateTime,
        DateTimeFormatter.ISO_DATE_TIME,
        LocalDateTime.class,
        ZonedDateTime.class,
        OffsetDateTime.class);
  }

  private void register(
      FormatterRegistry registry,
      @Nullable DateTimeFormatter chosen,
      DateTimeFormatter iso,
      Class<?>... types) {
    if (chosen != null || useIso) {
      for (Class<?> type : types) {
        registry.addConverter(new DefaultDateFormat(type, chosen != null ? chosen : iso));
      }
    }
  }
}
