package io.foyer.http;

import io.foyer.core.internal.LogText;
import java.nio.charset.Charset;
import java.util.HexFormat;

/**
 * Percent-encodes and decodes the parts of a URI (RFC 3986). Each {@code encode} method leaves
 * alone what its part allows; a "+" is never read or written as a space.
 */
public final class UriUtils {
  // What each part allows besides letters, digits and "-._~".
  static final String HOST = "!$&'()*+,;=";
  static final String USER_INFO = HOST + ":";
  static final String SEGMENT = HOST + ":@";
  static final String PATH = SEGMENT + "/";
  static final String QUERY = PATH + "?";
  static final String QUERY_PARAM = "!$'()*+,;:@/?";

  private static final String HEX = "0123456789ABCDEF";

  private UriUtils() {}

  /** Encodes all but letters, digits and "-._~", which makes the text safe in any part. */
  public static String encode(String text, Charset charset) {
    return encode(text, charset, "");
  }

  public static String encode(String text, String charset) {
    return encode(text, Charset.forName(charset));
  }

  static String encode(String text, Charset charset, String allowed) {
    StringBuilder encoded = new StringBuilder(text.length());
    int i = 0;
    while (i < text.length()) {
      int start = i;
      while (i < text.length() && !isAllowed(text.charAt(i), allowed)) {
        i++;
      }
      if (i == start) {
        encoded.append(text.charAt(i++));
        continue;
      }
      for (byte b : text.substring(start, i).getBytes(charset)) {
        encoded.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return encoded.toString();
  }

  private static boolean isAllowed(char c, String allowed) {
    return (c < 128 && Character.isLetterOrDigit(c))
        || "-._~".indexOf(c) >= 0
        || allowed.indexOf(c) >= 0;
  }

  public static String encodePath(String path, Charset charset) {
    return encode(path, charset, PATH);
  }

  public static String encodePath(String path, String charset) {
    return encodePath(path, Charset.forName(charset));
  }

  public static String encodePathSegment(String segment, Charset charset) {
    return encode(segment, charset, SEGMENT);
  }

  public static String encodePathSegment(String segment, String charset) {
    return encodePathSegment(segment, Charset.forName(charset));
  }

  public static String encodeQuery(String query, Charset charset) {
    return encode(query, charset, QUERY);
  }

  public static String encodeQuery(String query, String charset) {
    return encodeQuery(query, Charset.forName(charset));
  }

  /** Encodes one name or value of a query. */
  public static String encodeQueryParam(String text, Charset charset) {
    return encode(text, charset, QUERY_PARAM);
  }

  public static String encodeQueryParam(String text, String charset) {
    return encodeQueryParam(text, Charset.forName(charset));
  }

  public static String encodeFragment(String fragment, Charset charset) {
    return encode(fragment, charset, QUERY);
  }

  /**
   * Decodes every escape.
   *
   * @throws IllegalArgumentException if two hexadecimal digits do not follow a "%"
   */
  public static String decode(String text, Charset charset) {
    StringBuilder decoded = new StringBuilder(text.length());
    byte[] bytes = new byte[text.length() / 3];
    int i = 0;
    while (i < text.length()) {
      int count = 0;
      for (; text.startsWith("%", i); i += 3) {
        if (i + 2 >= text.length()
            || !HexFormat.isHexDigit(text.charAt(i + 1))
            || !HexFormat.isHexDigit(text.charAt(i + 2))) {
          throw new IllegalArgumentException(
              "\"" + LogText.of(text) + "\" has a % that two hexadecimal digits do not follow.");
        }
        bytes[count++] = (byte) Integer.parseInt(text, i + 1, i + 3, 16);
      }
      if (count > 0) {
        decoded.append(new String(bytes, 0, count, charset));
      } else {
        decoded.append(text.charAt(i++));
      }
    }
    return decoded.toString();
  }

  public static String decode(String text, String charset) {
    return decode(text, Charset.forName(charset));
  }
}
