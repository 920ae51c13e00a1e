package io.foyer.view.internal;

/** Matches view names against patterns in which {@code *} stands for any text. */
public final class Wildcards {
  private Wildcards() {}

  public static boolean matchAny(String[] patterns, String name) {
    for (String pattern : patterns) {
      if (match(pattern.strip().split("\\*", -1), name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean match(String[] literals, String name) {
    int last = literals.length - 1;
    if (last == 0 || !name.startsWith(literals[0])) {
      return last == 0 && name.equals(literals[0]);
    }
    int from = literals[0].length();
    for (int i = 1; i < last; i++) {
      int at = name.indexOf(literals[i], from);
      if (at < 0) {
        return false;
      }
      from = at + literals[i].length();
    }
    return name.substring(from).endsWith(literals[last]);
  }
}
