package io.foyer.beans.internal;

import io.foyer.core.internal.Mistake;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.StringTokenizer;

/** Evaluates a profile expression: names, {@code !}, {@code &}, {@code |} and parentheses. */
final class ProfileCheck {
  private final String expression;
  private final List<String> active;
  private final Deque<String> tokens = new ArrayDeque<>();

  private ProfileCheck(String expression, List<String> active) {
    this.expression = expression;
    this.active = active;
    StringTokenizer parts = new StringTokenizer(expression, "()&|!", true);
    while (parts.hasMoreTokens()) {
      String token = parts.nextToken().strip();
      if (!token.isEmpty()) {
        tokens.add(token);
      }
    }
  }

  static boolean holds(String expression, List<String> active) {
    ProfileCheck check = new ProfileCheck(expression, active);
    boolean result = check.chain();
    if (!check.tokens.isEmpty()) {
      throw check.malformed();
    }
    return result;
  }

  /** Operands joined by one and the same operator. */
  private boolean chain() {
    boolean result = operand();
    String operator = tokens.peek();
    while (("&".equals(operator) || "|".equals(operator)) && operator.equals(tokens.peek())) {
      tokens.remove();
      boolean next = operand();
      result = operator.equals("&") ? result && next : result || next;
    }
    return result;
  }

  private boolean operand() {
    String token = tokens.poll();
    if (token == null || "&|)".contains(token)) {
      throw malformed();
    } else if (!token.equals("(")) {
      return token.equals("!") ? !operand() : active.contains(token);
    }
    boolean result = chain();
    if (!")".equals(tokens.poll())) {
      throw malformed();
    }
    return result;
  }

  private Mistake malformed() {
    return new Mistake(
        "\""
            + expression
            + "\" is not a profile expression. Join names with & or |, and use parentheses to mix the two.");
  }
}
