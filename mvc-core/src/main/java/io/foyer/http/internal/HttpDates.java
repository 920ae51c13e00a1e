package io.foyer.http.internal;

import io.foyer.util.StringUtils;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dates of HTTP headers (RFC 9110, 5.6.7), without the start-up cost of a formatter. */
public final class HttpDates {
  private static final String DAYS = "MonTueWedThuFriSatSun";
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private HttpDates() {}

  /** Formats milliseconds since 1970 as in "Sun, 06 Nov 1994 08:49:37 GMT". */
  public static String format(long millis) {
    LocalDateTime time =
        LocalDateTime.ofEpochSecond(Math.floorDiv(millis, 1000), 0, ZoneOffset.UTC);
    return abbreviation(DAYS, time.getDayOfWeek().getValue())
        + ", "
        + twoDigits(time.getDayOfMonth())
        + ' '
        + abbreviation(MONTHS, time.getMonthValue())
        + ' '
        + time.getYear()
        + ' '
        + twoDigits(time.getHour())
        + ':'
        + twoDigits(time.getMinute())
        + ':'
        + twoDigits(time.getSecond())
        + " GMT";
  }

  /** Reads any of the three forms that HTTP allows. Returns -1 for null and for other text. */
  public static long parse(@Nullable String text) {
    if (text == null) {
      return -1;
    }
    // Old browsers append "; length=123".
    int semicolon = text.indexOf(';');
    String[] fields =
        StringUtils.tokenizeToStringArray(
            semicolon < 0 ? text : text.substring(0, semicolon), " ,:-");
    if (fields.length == 7) { // Sun Nov 6 08:49:37 1994
      return millis(fields[6], fields[1], fields[2], fields, 3);
    }
    if (fields.length == 8 && List.of("GMT", "UTC", "+0000").contains(fields[7])) {
      return millis(fields[3], fields[2], fields[1], fields, 4);
    }
    return -1;
  }

  private static long millis(String year, String month, String day, String[] fields, int hour) {
    int index = MONTHS.indexOf(month);
    if (month.length() != 3 || index % 3 != 0 || year.length() > 4) {
      return -1;
    }
    try {
      int number = Integer.parseInt(year);
      int century = number >= 100 ? 0 : number < 70 ? 2000 : 1900;
      return LocalDateTime.of(
                  century + number,
                  index / 3 + 1,
                  Integer.parseInt(day),
                  Integer.parseInt(fields[hour]),
                  Integer.parseInt(fields[hour + 1]),
                  Integer.parseInt(fields[hour + 2]))
              .toEpochSecond(ZoneOffset.UTC)
          * 1000;
    } catch (NumberFormatException | DateTimeException notDate) {
      return -1;
    }
  }

  private static String abbreviation(String names, int number) {
    return names.substring(number * 3 - 3, number * 3);
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
