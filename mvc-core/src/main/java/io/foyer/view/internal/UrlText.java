package io.foyer.view.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;

/** Puts text into URLs, so that it cannot end the part that it is in. */
public final class UrlText {
  private static final String HEX = "0123456789ABCDEF";

  private UrlText() {}

  /** Text as one segment of a path. */
  public static String segment(String text) {
    return encode(text, "!$&()*+,=:@");
  }

  /** Text as any number of segments. */
  public static String path(String text) {
    return encode(text, "!$&()*+,=:@/");
  }

  /** Text as the name or value of a query parameter. */
  public static String parameter(String text) {
    return encode(text, "!$()*,;:@/?");
  }

  /** A whole URL, in which only what no URL may contain is encoded. Escapes stay as they are. */
  public static String legal(String url) {
    return encode(url, "!$&'()*+,;=:@/?#[]%");
  }

  /** Decodes UTF-8 escapes. Text with a malformed one is returned as it is. */
  public static String decode(String text, boolean plusIsSpace) {
    try {
      return URLDecoder.decode(plusIsSpace ? text : text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException malformed) {
      return text;
    }
  }

  /** A path from the request, which a browser cannot take for {@code //host}. */
  public static String sameHost(String path) {
    int start = 0;
    while (path.startsWith("//", start)) {
      start++;
    }
    return path.substring(start);
  }

  private static String encode(String text, String kept) {
    byte[] bytes = text.getBytes(UTF_8);
    StringBuilder encoded = new StringBuilder(bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      int b = bytes[i] & 0xFF;
      boolean plain =
          b < 0x80
              && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0 || kept.indexOf(b) >= 0);
      if (plain && (b != '%' || (isHex(bytes, i + 1) && isHex(bytes, i + 2)))) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.charAt(b >> 4)).append(HEX.charAt(b & 15));
      }
    }
    return encoded.toString();
  }

  private static boolean isHex(byte[] bytes, int at) {
    return at < bytes.length && Character.digit(bytes[at], 16) >= 0;
  }
}
