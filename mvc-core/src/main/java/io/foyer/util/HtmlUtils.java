package io.foyer.util;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;

/** Makes text safe to put in a page. */
public final class HtmlUtils {
  private HtmlUtils() {}

  /**
   * Escapes the five characters that have a meaning in HTML text and in quoted attributes. All
   * others stay as they are, so the page must be sent in a charset that has them, such as UTF-8.
   */
  public static String htmlEscape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Also writes as a number each character that the page's charset lacks. */
  public static String htmlEscape(String text, String charset) {
    CharsetEncoder encoder = Charset.forName(charset).newEncoder();
    StringBuilder escaped = new StringBuilder();
    for (int c : htmlEscape(text).codePoints().toArray()) {
      String character = Character.toString(c);
      escaped.append(c < 128 || encoder.canEncode(character) ? character : "&#" + c + ";");
    }
    return escaped.toString();
  }
}
