package io.foyer.http;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.LogText;
import io.foyer.http.internal.HeaderText;
import io.foyer.util.StringUtils;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a {@code Range} header: some bytes of a body whose length is not yet known. */
public final class HttpRange {
  private static final String UNIT = "bytes=";
  private static final long OPEN = -1;

  /** The first position, or OPEN if {@code last} is a count of bytes at the end. */
  private final long first;

  private final long last;

  private HttpRange(long first, long last) {
    this.first = first;
    this.last = last;
  }

  /** From a position to the end. */
  public static HttpRange createByteRange(long first) {
    return new HttpRange(position(first), OPEN);
  }

  /** From one position to another, both included. */
  public static HttpRange createByteRange(long first, long last) {
    if (last < first) {
      throw new IllegalArgumentException(
          "The range " + first + "-" + last + " ends before it starts.");
    }
    return new HttpRange(position(first), last);
  }

  /** The last {@code count} bytes. */
  public static HttpRange createSuffixRange(long count) {
    return new HttpRange(OPEN, position(count));
  }

  private static long position(long number) {
    if (number < 0) {
      throw new IllegalArgumentException("A range cannot have the negative number " + number + ".");
    }
    return number;
  }

  /**
   * Reads a header such as {@code bytes=0-99,-10}; null gives no ranges.
   *
   * @throws IllegalArgumentException if it is malformed
   * @throws ResponseStatusException if it has more entries than the limit allows
   */
  public static List<HttpRange> parseRanges(@Nullable String header) {
    List<HttpRange> ranges = new ArrayList<>(1);
    if (header == null || header.isEmpty()) {
      return ranges;
    }
    if (!StringUtils.startsWithIgnoreCase(header, UNIT)) {
      throw new IllegalArgumentException("The Range header does not start with \"bytes=\".");
    }
    for (String entry :
        HeaderText.limited(
            HeaderText.split(header.substring(UNIT.length()), ','), Limit.RANGE_ENTRIES)) {
      int dash = entry.indexOf('-');
      if (dash == 0) {
        ranges.add(createSuffixRange(number(entry, 1, entry.length())));
      } else if (dash == entry.length() - 1) {
        ranges.add(createByteRange(number(entry, 0, dash)));
      } else {
        ranges.add(
            createByteRange(number(entry, 0, dash), number(entry, dash + 1, entry.length())));
      }
    }
    return ranges;
  }

  /** Reads digits. A number too large for a long is past any body, so it becomes the largest. */
  private static long number(String entry, int start, int end) {
    long number = 0;
    int i = start;
    for (; i < end && entry.charAt(i) >= '0' && entry.charAt(i) <= '9'; i++) {
      number =
          number >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : number * 10 + (entry.charAt(i) - '0');
    }
    if (i == start || i < end) {
      throw new IllegalArgumentException("\"" + LogText.of(entry) + "\" is not a range of bytes.");
    }
    return number;
  }

  /** Returns the first position in a body of this length; past its end if nothing is in range. */
  public long getRangeStart(long length) {
    return first == OPEN ? Math.max(0, length - last) : first;
  }

  /** Returns the last position in a body of this length. */
  public long getRangeEnd(long length) {
    return first == OPEN || last == OPEN ? length - 1 : Math.min(last, length - 1);
  }

  /** Joins ranges into the value of a header. */
  public static String toString(Collection<HttpRange> ranges) {
    return UNIT + StringUtils.collectionToDelimitedString(ranges, ", ");
  }

  @Override
  public String toString() {
    return (first == OPEN ? "" : first) + "-" + (last == OPEN ? "" : last);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HttpRange that && first == that.first && last == that.last;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(31 * first + last);
  }
}
