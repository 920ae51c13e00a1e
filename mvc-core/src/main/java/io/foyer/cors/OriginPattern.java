package io.foyer.cors;

import io.foyer.core.internal.Mistake;
import io.foyer.path.Segment;
import java.util.List;

/**
 * An origin with stars in it, and perhaps a list of ports at its end: {@code :[80,81]}, {@code
 * :[*]}.
 */
final class OriginPattern {
  private final Segment site;

  /** Empty if the pattern has no list. */
  private final List<String> ports;

  OriginPattern(String text) {
    int list = text.endsWith("]") ? text.lastIndexOf(":[") : -1;
    ports =
        list < 0
            ? List.of()
            : List.of(text.substring(list + 2, text.length() - 1).replace(" ", "").split(",", -1));
    try {
      site = Segment.parse(list < 0 ? text : text.substring(0, list));
    } catch (Mistake clause) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not an origin pattern: " + clause.getMessage() + ".", clause);
    }
  }

  boolean matches(String origin) {
    if (ports.isEmpty()) {
      return site.matches(origin, 0, origin.length());
    }
    int digits = origin.length();
    while (digits > 0 && Character.isDigit(origin.charAt(digits - 1))) {
      digits--;
    }
    boolean hasPort = digits < origin.length() && origin.startsWith(":", digits - 1);
    return (ports.contains("*") || (hasPort && ports.contains(origin.substring(digits))))
        && site.matches(origin, 0, hasPort ? digits - 1 : origin.length());
  }
}
