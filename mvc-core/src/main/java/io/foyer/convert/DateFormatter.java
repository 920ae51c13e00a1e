package io.foyer.convert;

import io.foyer.annotation.DateTimeFormat;
import io.foyer.convert.internal.DateText;
import java.text.DateFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@link Date} in the locale's format. Of pattern, ISO format and style, the first
 * that is set applies. Dates that do not exist are refused unless the formatter is made lenient.
 */
public class DateFormatter implements Formatter<Date> {

  private @Nullable String pattern;
  private String[] fallbackPatterns = {};
  private DateTimeFormat.ISO iso = DateTimeFormat.ISO.NONE;
  private int dateStyle = DateFormat.DEFAULT;
  private int timeStyle = -1;
  private @Nullable TimeZone timeZone;
  private boolean lenient;

  public DateFormatter() {}

  public DateFormatter(String pattern) {
    this.pattern = pattern;
  }

  /** Sets a {@link SimpleDateFormat} pattern. */
  public void setPattern(String pattern) {
    this.pattern = pattern;
  }

  /** Sets further patterns to try when reading. */
  public void setFallbackPatterns(String... fallbackPatterns) {
    this.fallbackPatterns = fallbackPatterns.clone();
  }

  /** Chooses an ISO 8601 format, which is in UTC unless a time zone is set. */
  public void setIso(DateTimeFormat.ISO iso) {
    this.iso = iso;
  }

  /** Chooses a date without a time, in one of {@link DateFormat}'s styles. */
  public void setStyle(int style) {
    this.dateStyle = style;
    this.timeStyle = -1;
  }

  /** Chooses the styles of date and time with two of the letters S, M, L, F and {@code -}. */
  public void setStylePattern(String stylePattern) {
    this.dateStyle = DateText.style(stylePattern, 0);
    this.timeStyle = DateText.style(stylePattern, 1);
  }

  public void setTimeZone(TimeZone timeZone) {
    this.timeZone = timeZone;
  }

  /** Sets whether the 32nd of January is read as the 1st of February. */
  public void setLenient(boolean lenient) {
    this.lenient = lenient;
  }

  @Override
  public String print(Date date, Locale locale) {
    return format(locale).format(date);
  }

  @Override
  public Date parse(String text, Locale locale) throws ParseException {
    try {
      return format(locale).parse(text);
    } catch (ParseException failure) {
      List<String> others = new ArrayList<>(Arrays.asList(fallbackPatterns));
      if (iso == DateTimeFormat.ISO.TIME || iso == DateTimeFormat.ISO.DATE_TIME) {
        others.add(0, isoPattern().replace(".SSS", ""));
      }
      for (String other : others) {
        Date date =
            configure(new SimpleDateFormat(other, locale)).parse(text, new ParsePosition(0));
        if (date != null) {
          return date;
        }
      }
      throw failure;
    }
  }

  private DateFormat format(Locale locale) {
    if (pattern != null && !pattern.isEmpty()) {
      return configure(new SimpleDateFormat(pattern, locale));
    } else if (iso != DateTimeFormat.ISO.NONE) {
      return configure(new SimpleDateFormat(isoPattern(), Locale.ROOT));
    } else if (timeStyle < 0) {
      return configure(DateFormat.getDateInstance(dateStyle, locale));
    }
    return configure(
        dateStyle < 0
            ? DateFormat.getTimeInstance(timeStyle, locale)
            : DateFormat.getDateTimeInstance(dateStyle, timeStyle, locale));
  }

  private String isoPattern() {
    if (iso == DateTimeFormat.ISO.DATE) {
      return "yyyy-MM-dd";
    }
    return iso == DateTimeFormat.ISO.TIME ? "HH:mm:ss.SSSXXX" : "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";
  }

  private DateFormat configure(DateFormat format) {
    if (timeZone != null) {
      format.setTimeZone(timeZone);
    } else if (iso != DateTimeFormat.ISO.NONE && (pattern == null || pattern.isEmpty())) {
      format.setTimeZone(TimeZone.getTimeZone("UTC"));
    }
    format.setLenient(lenient);
    return format;
  }
}
