package io.foyer.convert;

import io.foyer.convert.internal.DefaultDateFormat;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Sets the format of every {@code Date} and {@code Calendar} that has no {@code @DateTimeFormat}.
 */
public class DateFormatterRegistrar implements FormatterRegistrar {

  private @Nullable DateFormatter formatter;

  public DateFormatterRegistrar() {}

  public void setFormatter(DateFormatter formatter) {
    this.formatter = formatter;
  }

  @Override
  public void registerFormatters(FormatterRegistry registry) {
    if (formatter != null) {
      registry.addConverter(new DefaultDateFormat(Date.class, formatter));
      registry.addConverter(new DefaultDateFormat(Calendar.class, formatter));
    }
  }
}
