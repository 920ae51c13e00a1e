package io.foyer.beans.internal;

import io.foyer.core.internal.Mistake;
import org.jspecify.annotations.Nullable;

/** Evaluates the integer arithmetic in <code>#{}</code>, the only expression language there is. */
public final class Arithmetic {
  private final String source;
  private int at;

  private Arithmetic(String source) {
    this.source = source;
  }

  /** Replaces each expression by its value. <code>#{null}</code> alone gives null. */
  public static @Nullable String expand(String text) {
    if (text.strip().equals("#{null}")) {
      return null;
    }
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (int start = text.indexOf("#{");
        start >= 0 && text.indexOf('}', start) > 0;
        start = text.indexOf("#{", from)) {
      int end = text.indexOf('}', start);
      result
          .append(text, from, start)
          .append(new Arithmetic(text.substring(start + 2, end)).value());
      from = end + 1;
    }
    return result.append(text, from, text.length()).toString();
  }

  private long value() {
    try {
      long value = sum();
      if (at < source.length()) {
        throw unsupported();
      }
      return value;
    } catch (ArithmeticException e) {
      throw new Mistake("#{" + source + "} has no value: " + e.getMessage() + ".");
    }
  }

  private long sum() {
    long value = product();
    while (true) {
      if (take('+')) {
        value = Math.addExact(value, product());
      } else if (take('-')) {
        value = Math.subtractExact(value, product());
      } else {
        return value;
      }
    }
  }

  private long product() {
    long value = factor();
    while (true) {
      if (take('*')) {
        value = Math.multiplyExact(value, factor());
      } else if (take('/')) {
        value /= factor();
      } else if (take('%')) {
        value %= factor();
      } else {
        return value;
      }
    }
  }

  private long factor() {
    if (take('-')) {
      return Math.negateExact(factor());
    } else if (take('(')) {
      long value = sum();
      if (!take(')')) {
        throw unsupported();
      }
      return value;
    }
    int start = at;
    long value = 0;
    while (at < source.length() && Character.isDigit(source.charAt(at))) {
      value =
          Math.addExact(Math.multiplyExact(value, 10), Character.digit(source.charAt(at++), 10));
    }
    if (at == start) {
      throw unsupported();
    }
    take('L');
    return value;
  }

  private boolean take(char expected) {
    while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
      at++;
    }
    boolean found = at < source.length() && source.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private Mistake unsupported() {
    return new Mistake(
        "#{"
            + source
            + "} is not integer arithmetic, which is all that #{} holds. Use ${name} for a property, String[] for a list, or compute the value in a @Bean method.");
  }
}
