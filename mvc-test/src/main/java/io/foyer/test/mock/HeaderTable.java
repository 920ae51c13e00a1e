package io.foyer.test.mock;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Headers in the order they were added, with names compared without regard to case. */
final class HeaderTable {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);

  private record Header(String name, Object value) {}

  private final List<Header> headers = new CopyOnWriteArrayList<>();

  static String formatDate(long millis) {
    return DATE.format(Instant.ofEpochMilli(millis));
  }

  void add(String name, Object value) {
    headers.add(new Header(name, value));
  }

  void set(String name, @Nullable Object value) {
    remove(name);
    if (value != null) {
      add(name, value);
    }
  }

  void remove(String name) {
    headers.removeIf(header -> header.name().equalsIgnoreCase(name));
  }

  void clear() {
    headers.clear();
  }

  List<Object> values(String name) {
    return headers.stream()
        .filter(h -> h.name().equalsIgnoreCase(name))
        .map(Header::value)
        .toList();
  }

  List<String> texts(String name) {
    return values(name).stream().map(Object::toString).toList();
  }

  @Nullable String first(String name) {
    List<String> texts = texts(name);
    return texts.isEmpty() ? null : texts.get(0);
  }

  List<String> names() {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return headers.stream().map(Header::name).filter(seen::add).toList();
  }

  long date(String name) {
    List<Object> values = values(name);
    if (values.isEmpty()) {
      return -1;
    }
    Object value = values.get(0);
    if (value instanceof Number millis) {
      return millis.longValue();
    }
    try {
      return ZonedDateTime.parse(value.toString(), DateTimeFormatter.RFC_1123_DATE_TIME)
          .toInstant()
          .toEpochMilli();
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException("Header " + name + " is not a date: " + value, e);
    }
  }
}
