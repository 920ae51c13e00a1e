package io.foyer.http.internal;

import io.foyer.core.internal.Limit;
import java.util.ArrayList;
import java.util.List;

/** The grammar that header values share: tokens, quoted strings and lists (RFC 9110, 5.6). */
public final class HeaderText {
  private HeaderText() {}

  public static boolean isToken(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ' || c >= 0x7f || "\"(),/:;<=>?@[\\]{}".indexOf(c) >= 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns the text with a space for each control character but tab, so that it is one line. */
  public static String oneLine(String text) {
    String line = text;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c < ' ' && c != '\t') || c == 0x7f) {
        line = line.replace(c, ' ');
      }
    }
    return line;
  }

  /** Splits at each separator outside quotes, trims the pieces and drops empty ones. */
  public static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>(4);
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (!quoted && text.charAt(i) == separator)) {
        String piece = text.substring(start, i).trim();
        if (!piece.isEmpty()) {
          pieces.add(piece);
        }
        start = i + 1;
      } else if (text.charAt(i) == '"') {
        quoted = !quoted;
      } else if (quoted && text.charAt(i) == '\\' && i + 1 < text.length()) {
        i++;
      }
    }
    return pieces;
  }

  /** Returns the entries of a request header, after checking that they are not too many. */
  public static List<String> limited(List<String> entries, Limit limit) {
    LimitExceededException.check(limit, entries.size());
    return entries;
  }

  /** Whether the text is one whole quoted string, on one line. */
  public static boolean isQuoted(String text) {
    if (!text.startsWith("\"") || !oneLine(text).equals(text)) {
      return false;
    }
    int i = 1;
    while (i < text.length() && text.charAt(i) != '"') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i == text.length() - 1;
  }

  public static String quote(String text) {
    return '"' + oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Returns the content of a quoted string, and any other text as it is. */
  public static String unquote(String text) {
    if (!isQuoted(text)) {
      return text;
    }
    StringBuilder content = new StringBuilder();
    for (int i = 1; i < text.length() - 1; i++) {
      content.append(text.charAt(text.charAt(i) == '\\' ? ++i : i));
    }
    return content.toString();
  }
}
