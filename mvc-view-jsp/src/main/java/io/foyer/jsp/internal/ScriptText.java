package io.foyer.jsp.internal;

/** Makes text safe inside a JavaScript string, even one in a {@code script} element. */
final class ScriptText {
  private ScriptText() {}

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\'', '\\', '/', '`' -> escaped.append('\\').append(c);
        case '\n' -> escaped.append("\\n");
        case '\r' -> escaped.append("\\r");
        case '\t' -> escaped.append("\\t");
        default -> {
          boolean startsTemplate = c == '{' && i > 0 && text.charAt(i - 1) == '$';
          if (c < ' ' || c == '<' || c == '>' || c == 0x2028 || c == 0x2029 || startsTemplate) {
            escaped.append(String.format("\\u%04X", (int) c));
          } else {
            escaped.append(c);
          }
        }
      }
    }
    return escaped.toString();
  }
}
