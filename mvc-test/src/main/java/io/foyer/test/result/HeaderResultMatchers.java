package io.foyer.test.result;

import io.foyer.test.ResultMatcher;
import java.time.Instant;
import java.util.List;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on response headers. */
public final class HeaderResultMatchers {
  HeaderResultMatchers() {}

  /** Expects the first value of the header. */
  public ResultMatcher string(String name, @Nullable String value) {
    return result -> Expect.equal(subject(name), value, result.getResponse().getHeader(name));
  }

  public ResultMatcher string(String name, Matcher<? super String> matcher) {
    return result -> Expect.matches(subject(name), matcher, result.getResponse().getHeader(name));
  }

  /** Expects all values of the header, in order. */
  public ResultMatcher stringValues(String name, String... values) {
    return result ->
        Expect.equal(subject(name), List.of(values), result.getResponse().getHeaders(name));
  }

  public ResultMatcher stringValues(String name, Matcher<?> matcher) {
    return result -> Expect.matches(subject(name), matcher, result.getResponse().getHeaders(name));
  }

  public ResultMatcher exists(String name) {
    return result -> Expect.present(subject(name), result.getResponse().getHeader(name));
  }

  public ResultMatcher doesNotExist(String name) {
    return result -> Expect.absent(subject(name), result.getResponse().getHeader(name));
  }

  public ResultMatcher longValue(String name, long value) {
    return string(name, Long.toString(value));
  }

  /** Expects a date, given in milliseconds since the epoch and compared to the second. */
  public ResultMatcher dateValue(String name, long millis) {
    return result -> {
      exists(name).match(result);
      Expect.equal(
          subject(name),
          Instant.ofEpochSecond(Math.floorDiv(millis, 1000)),
          Instant.ofEpochMilli(result.getResponse().getDateHeader(name)));
    };
  }

  private static String subject(String name) {
    return Expect.named("Header", name);
  }
}
