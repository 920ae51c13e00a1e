package io.foyer.test.result;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.InvalidJsonException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares two JSON documents by value, and names the place of the first difference. */
final class JsonComparison {
  private final boolean strict;

  JsonComparison(JsonCompareMode mode) {
    strict = mode == JsonCompareMode.STRICT;
  }

  void compare(String expected, String actual) {
    Object wanted;
    try {
      wanted = Configuration.defaultConfiguration().jsonProvider().parse(expected);
    } catch (InvalidJsonException e) {
      throw new IllegalArgumentException("The expected text is not JSON: " + expected, e);
    }
    String difference = difference("$", wanted, parseBody(actual));
    if (difference != null) {
      throw new AssertionError("JSON at " + difference);
    }
  }

  static @Nullable Object parseBody(String body) {
    // The parser is lenient, and would take any text for a string.
    if (!body.matches("(?s)\\s*([\\[{\"].*|-?\\d[\\d.eE+-]*|true|false|null)\\s*")) {
      throw Expect.failure("Content", "JSON", Expect.show(body));
    }
    try {
      return Configuration.defaultConfiguration().jsonProvider().parse(body);
    } catch (InvalidJsonException e) {
      throw new AssertionError("Content: expected JSON but was " + Expect.show(body), e);
    }
  }

  static boolean sameNumber(Number a, Number b) {
    return new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString())) == 0;
  }

  private @Nullable String difference(
      String path, @Nullable Object expected, @Nullable Object actual) {
    if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> found) {
      return inObject(path, wanted, found);
    }
    if (expected instanceof List<?> wanted && actual instanceof List<?> found) {
      return inArray(path, wanted, found);
    }
    boolean same =
        (expected instanceof Number a && actual instanceof Number b)
            ? sameNumber(a, b)
            : Objects.equals(expected, actual);
    return same
        ? null
        : path + ": expected " + Expect.show(expected) + " but was " + Expect.show(actual);
  }

  private @Nullable String inObject(String path, Map<?, ?> expected, Map<?, ?> actual) {
    for (Map.Entry<?, ?> member : expected.entrySet()) {
      String place = path + "." + member.getKey();
      String difference =
          actual.containsKey(member.getKey())
              ? difference(place, member.getValue(), actual.get(member.getKey()))
              : place + ": expected " + Expect.show(member.getValue()) + " but there is none";
      if (difference != null) {
        return difference;
      }
    }
    for (Map.Entry<?, ?> member : actual.entrySet()) {
      if (strict && !expected.containsKey(member.getKey())) {
        return path
            + "."
            + member.getKey()
            + ": expected none but was "
            + Expect.show(member.getValue());
      }
    }
    return null;
  }

  private @Nullable String inArray(String path, List<?> expected, List<?> actual) {
    if (expected.size() != actual.size()) {
      return path + ": expected " + expected.size() + " elements but there are " + actual.size();
    }
    int[] partners = new int[actual.size()];
    Arrays.fill(partners, -1);
    for (int i = 0; i < expected.size(); i++) {
      if (strict || expected.size() == 1) {
        String difference = difference(path + "[" + i + "]", expected.get(i), actual.get(i));
        if (difference != null) {
          return difference;
        }
      } else if (!pair(i, expected, actual, partners, new BitSet())) {
        return path
            + ": expected an element like "
            + Expect.show(expected.get(i))
            + " but there is none";
      }
    }
    return null;
  }

  /** Finds an element a partner, moving earlier ones if need be: a loose one may fit several. */
  private boolean pair(int index, List<?> expected, List<?> actual, int[] partners, BitSet tried) {
    for (int i = 0; i < partners.length; i++) {
      if (!tried.get(i) && difference("", expected.get(index), actual.get(i)) == null) {
        tried.set(i);
        if (partners[i] < 0 || pair(partners[i], expected, actual, partners, tried)) {
          partners[i] = index;
          return true;
        }
      }
    }
    return false;
  }
}
