package io.foyer.validation.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed path such as {@code offices['a.b'].rooms[2]}: a name, then names and keys. */
public final class PropertyPath {

  /** A property's name, or the index or key between brackets. */
  public record Step(String text, boolean key) {

    /** The path that this step makes of its parent's. */
    public String after(String parent) {
      return key ? parent + '[' + text + ']' : parent.isEmpty() ? text : parent + '.' + text;
    }
  }

  private PropertyPath() {}

  /** The steps of a path, with quotes taken off its keys, or null if it is malformed. */
  public static @Nullable List<Step> parse(String path) {
    List<Step> steps = new ArrayList<>();
    int at = 0;
    while (true) {
      int start = at;
      while (at < path.length() && ".[]".indexOf(path.charAt(at)) < 0) {
        at++;
      }
      if (at == start) {
        return null;
      }
      steps.add(new Step(path.substring(start, at), false));
      while (path.startsWith("[", at)) {
        int close = closingBracket(path, at);
        if (close < 0) {
          return null;
        }
        steps.add(new Step(unquoted(path, at + 1, close), true));
        at = close + 1;
      }
      if (at == path.length()) {
        return steps;
      } else if (path.charAt(at++) != '.') {
        return null;
      }
    }
  }

  /** The path without quotes around its keys; a malformed one as it is. */
  public static String canonical(String path) {
    List<Step> steps = path.indexOf('[') < 0 ? null : parse(path);
    if (steps == null) {
      return path;
    }
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append(text.length() == 0 || step.key ? "" : ".").append(step.after(""));
    }
    return text.toString();
  }

  /** The index that a key spells in plain digits, or -1. One too big for an int is the largest. */
  public static int index(String key) {
    long index = key.isEmpty() ? -1 : 0;
    for (int i = 0; i < key.length(); i++) {
      int digit = key.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      index = Math.min(index * 10 + digit, Integer.MAX_VALUE);
    }
    return (int) index;
  }

  /** The path, and then what is left as its keys are removed one by one, from the last. */
  public static List<String> withKeysRemoved(String path) {
    List<String> forms = new ArrayList<>(List.of(path));
    for (int open = path.lastIndexOf('['); open >= 0; open = path.lastIndexOf('[', open - 1)) {
      int close = path.indexOf(']', open);
      if (close >= 0) {
        path = path.substring(0, open) + path.substring(close + 1);
        forms.add(path);
      }
    }
    return forms;
  }

  private static int closingBracket(String path, int open) {
    int depth = 0;
    for (int i = open; i < path.length(); i++) {
      depth += path.charAt(i) == '[' ? 1 : path.charAt(i) == ']' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Takes off every pair of quotes, so that a canonical path never parses to another. */
  private static String unquoted(String path, int start, int end) {
    while (end - start >= 2
        && "'\"".indexOf(path.charAt(start)) >= 0
        && path.charAt(start) == path.charAt(end - 1)) {
      start++;
      end--;
    }
    return path.substring(start, end);
  }
}
