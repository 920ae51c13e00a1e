package io.foyer.core.internal;

import org.jspecify.annotations.Nullable;

/** Makes a client's text fit for one line of a log or a message. */
public final class LogText {
  private static final int LONGEST = 500;

  private LogText() {}

  /** The text with control characters and line separators escaped, cut short if it is long. */
  public static String of(@Nullable Object value) {
    String text = String.valueOf(value);
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return text.length() > LONGEST ? safe + "..." : safe.toString();
  }
}
