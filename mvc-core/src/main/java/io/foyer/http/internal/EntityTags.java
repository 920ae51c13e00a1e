package io.foyer.http.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Entity tags, kept as the text of the header: {@code "v1"} or {@code W/"v1"} (RFC 9110, 8.8.3).
 */
public final class EntityTags {
  private EntityTags() {}

  /** Returns a tag that has its quotes as it is, and puts any other text in quotes. */
  public static String quote(String tag) {
    String line = HeaderText.oneLine(tag);
    String opaque = opaque(line);
    return opaque.length() > 1 && opaque.startsWith("\"") && opaque.endsWith("\"")
        ? line
        : '"' + line + '"';
  }

  /** Returns the entries of a list. Unlike in a quoted string, a backslash escapes nothing. */
  public static List<String> parse(String header) {
    List<String> tags = new ArrayList<>(2);
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= header.length(); i++) {
      if (i == header.length() || (!quoted && header.charAt(i) == ',')) {
        String tag = header.substring(start, i).trim();
        if (!tag.isEmpty()) {
          tags.add(tag);
        }
        start = i + 1;
      } else if (header.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return tags;
  }

  /** Whether both are the same tag and neither is weak. */
  public static boolean matchStrongly(String one, String other) {
    return one.equals(other) && !one.startsWith("W/");
  }

  /** Whether both are the same tag, weak or not. */
  public static boolean matchWeakly(String one, String other) {
    return opaque(one).equals(opaque(other));
  }

  private static String opaque(String tag) {
    return tag.startsWith("W/") ? tag.substring(2) : tag;
  }
}
