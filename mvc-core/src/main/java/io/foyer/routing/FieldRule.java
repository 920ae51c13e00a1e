package io.foyer.routing;

import io.foyer.core.internal.Mistake;
import org.jspecify.annotations.Nullable;

/** A condition on a parameter or header: {@code a}, {@code !a}, {@code a=1} or {@code a!=1}. */
record FieldRule(
    boolean isHeader, String name, @Nullable String value, boolean negated, String text) {

  static FieldRule parse(String text, boolean isHeader) {
    int equals = text.indexOf('=');
    boolean negated = equals < 0 ? text.startsWith("!") : text.startsWith("!", equals - 1);
    String name =
        equals < 0
            ? text.substring(negated ? 1 : 0)
            : text.substring(0, negated ? equals - 1 : equals);
    if (name.isBlank()) {
      throw new Mistake(
          "the condition \"" + text + "\" names no " + (isHeader ? "header." : "parameter."));
    }
    return new FieldRule(
        isHeader, name, equals < 0 ? null : text.substring(equals + 1), negated, text);
  }

  boolean holds(Question question) {
    if (isHeader && question.preflight) {
      return true;
    }
    String actual = isHeader ? question.header(name) : question.parameter(name);
    return negated
        != (value != null ? value.equals(actual) : actual != null || isImageButton(question));
  }

  /** An image button sends the place of the click instead of its name. */
  private boolean isImageButton(Question question) {
    return !isHeader
        && (question.parameter(name + ".x") != null || question.parameter(name + ".y") != null);
  }

  /** What was probably meant by a condition such as {@code a!1}, or null if it looks right. */
  @Nullable String correction() {
    if (value == null && name.indexOf('!') > 0) {
      return name.replace("!", "!=");
    } else if (value != null && value.startsWith("=")) {
      return text.replace("==", "=");
    }
    return name.equals(name.strip()) ? null : text.replaceAll("\\s*(!?=)\\s*", "$1").strip();
  }
}
