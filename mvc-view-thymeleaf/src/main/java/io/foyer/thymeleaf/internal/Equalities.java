package io.foyer.thymeleaf.internal;

/**
 * Watches OGNL text grow, and turns each {@code a == b} in it into a call of {@link
 * SpelOperators#same}. OGNL's own operator converts its operands, and fails on an enum and a text.
 */
final class Equalities {
  private final StringBuilder out;
  private int clause;
  private int operator = -1;

  Equalities(StringBuilder out) {
    this.out = out;
  }

  /** To be called after each token. */
  void advance() {
    int last = out.length() - 2;
    String tail = last < clause ? "" : out.substring(last);
    if (tail.equals("==") || tail.equals("!=")) {
      operator = last;
    } else if (tail.equals("&&") || tail.equals("||")) {
      out.setLength(last);
      finish().append(tail);
      clause = out.length();
    }
  }

  /** Ends the current clause, and returns the text so far. */
  StringBuilder finish() {
    if (operator >= 0) {
      String call =
          SpelOperators.call("same", out.substring(clause, operator), out.substring(operator + 2));
      out.replace(clause, out.length(), (out.charAt(operator) == '!' ? " !" : " ") + call);
      operator = -1;
    }
    return out;
  }
}
