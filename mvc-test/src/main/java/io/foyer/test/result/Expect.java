package io.foyer.test.result;

import java.util.Arrays;
import java.util.Objects;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Fails with messages of one shape: what was looked at, what was expected, and what was there. */
final class Expect {
  private Expect() {}

  static void equal(String subject, @Nullable Object expected, @Nullable Object actual) {
    if (Objects.deepEquals(expected, actual)) {
      return;
    }
    if (expected != null && actual != null && show(expected).equals(show(actual))) {
      throw failure(subject, withType(expected), withType(actual));
    }
    throw failure(subject, show(expected), show(actual));
  }

  static void matches(String subject, Matcher<?> matcher, @Nullable Object actual) {
    if (matcher.matches(actual)) {
      return;
    }
    var mismatch = new org.hamcrest.StringDescription();
    matcher.describeMismatch(actual, mismatch);
    throw new AssertionError(
        subject
            + ": expected "
            + org.hamcrest.StringDescription.toString(matcher)
            + " but "
            + mismatch);
  }

  static void that(boolean holds, String subject, String expected, @Nullable Object actual) {
    if (!holds) {
      throw failure(subject, expected, show(actual));
    }
  }

  static <T> T present(String subject, @Nullable T actual) {
    if (actual == null) {
      throw new AssertionError(subject + ": expected one but there is none");
    }
    return actual;
  }

  static void absent(String subject, @Nullable Object actual) {
    that(actual == null, subject, "none", actual);
  }

  static AssertionError failure(String subject, String expected, String actual) {
    return new AssertionError(subject + ": expected " + expected + " but was " + actual);
  }

  static String named(String kind, String name) {
    return kind + " \"" + name + "\"";
  }

  static String show(@Nullable Object value) {
    if (value instanceof CharSequence) {
      return "\"" + value + "\"";
    }
    String bracketed = Arrays.deepToString(new Object[] {value});
    return bracketed.substring(1, bracketed.length() - 1);
  }

  private static String withType(Object value) {
    return show(value) + " (" + value.getClass().getName() + ")";
  }
}
