package io.foyer.beans.internal;

import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces <code>${name:default}</code>, nested to any depth. A backslash before it keeps it as
 * text.
 */
final class Placeholders {
  /** A placeholder has neither a value nor a default. */
  static final class Unset extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    Unset(String message) {
      super(message);
    }
  }

  private final PropertyStack properties;
  private final boolean strict;
  private final List<String> expanding = new ArrayList<>();

  Placeholders(PropertyStack properties, boolean strict) {
    this.properties = properties;
    this.strict = strict;
  }

  String expand(String text) {
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", from)) {
      int end = outsideBraces(text, start + 2, '}');
      if (end < 0) {
        break;
      }
      if (start > from && text.charAt(start - 1) == '\\') {
        result.append(text, from, start - 1).append(text, start, end + 1);
      } else {
        result.append(text, from, start).append(valueOf(text.substring(start + 2, end)));
      }
      from = end + 1;
    }
    return result.append(text, from, text.length()).toString();
  }

  private String valueOf(String placeholder) {
    int colon = outsideBraces(placeholder, 0, ':');
    String key = expand(colon < 0 ? placeholder : placeholder.substring(0, colon));
    String value = properties.raw(key);
    if (value == null && colon >= 0) {
      return expand(placeholder.substring(colon + 1));
    } else if (value == null && strict) {
      String hint = Suggestions.didYouMean(key, properties.names());
      throw new Unset(
          "The property \""
              + key
              + "\" is not set."
              + (hint.isEmpty() ? " Set it, or give a default: ${" + key + ":value}." : hint));
    } else if (value == null) {
      return "${" + placeholder + "}";
    } else if (expanding.contains(key)) {
      throw new Mistake(
          "The property \""
              + key
              + "\" refers to itself: "
              + String.join(" -> ", expanding)
              + " -> "
              + key
              + ".");
    }
    expanding.add(key);
    String expanded = expand(value);
    expanding.remove(expanding.size() - 1);
    return expanded;
  }

  private static int outsideBraces(String text, int from, char wanted) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == wanted && depth == 0) {
        return i;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return -1;
  }
}
