package io.foyer.json;

import com.fasterxml.jackson.databind.util.StdDateFormat;
import java.text.FieldPosition;
import java.util.Date;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Jackson's format for {@link Date}, but ending in "Z" for UTC, as an {@code Instant} does. */
final class ZuluDateFormat extends StdDateFormat {
  private static final long serialVersionUID = 1;
  private static final String UTC = "+00:00";

  @Override
  public StringBuffer format(Date date, StringBuffer text, FieldPosition position) {
    int offset = super.format(date, text, position).length() - UTC.length();
    return text.indexOf(UTC, offset) < 0 ? text : text.replace(offset, text.length(), "Z");
  }

  /**
   * Jackson clones the format for each use. Another zone or locale gives a plain {@code
   * StdDateFormat}.
   */
  @Override
  public StdDateFormat clone() {
    return new ZuluDateFormat();
  }

  @Override
  public StdDateFormat withTimeZone(@Nullable TimeZone zone) {
    return zone == null || zone.hasSameRules(getDefaultTimeZone())
        ? this
        : super.withTimeZone(zone);
  }
}
