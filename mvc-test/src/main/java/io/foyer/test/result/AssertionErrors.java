package io.foyer.test.result;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plain assertions that need no test framework, for matchers of your own. The message comes first.
 */
public final class AssertionErrors {
  private AssertionErrors() {}

  public static void fail(String message) {
    throw new AssertionError(message);
  }

  public static void assertTrue(String message, boolean condition) {
    if (!condition) {
      fail(message);
    }
  }

  public static void assertFalse(String message, boolean condition) {
    assertTrue(message, !condition);
  }

  public static void assertNull(String message, @Nullable Object actual) {
    Expect.absent(message, actual);
  }

  public static void assertNotNull(String message, @Nullable Object actual) {
    Expect.present(message, actual);
  }

  /** Arrays are compared by their elements. */
  public static void assertEquals(
      String message, @Nullable Object expected, @Nullable Object actual) {
    Expect.equal(message, expected, actual);
  }

  public static void assertNotEquals(
      String message, @Nullable Object unexpected, @Nullable Object actual) {
    Expect.that(!Objects.deepEquals(unexpected, actual), message, "another value", actual);
  }
}
