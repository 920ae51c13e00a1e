package io.foyer.multipart.internal;

import io.foyer.core.internal.LogText;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads {@code Content-Type} and a part's {@code Content-Disposition} as browsers write them. */
public final class ContentTypes {
  private ContentTypes() {}

  public static boolean isForm(@Nullable String type) {
    return is(type, "application/x-www-form-urlencoded");
  }

  public static boolean isFormData(@Nullable String type) {
    return is(type, "multipart/form-data");
  }

  public static boolean isMultipart(@Nullable String type) {
    return type != null && type.regionMatches(true, 0, "multipart/", 0, 10);
  }

  private static boolean is(@Nullable String type, String wanted) {
    int end = wanted.length();
    return type != null
        && type.length() >= end
        && (type.startsWith(wanted) || type.regionMatches(true, 0, wanted, 0, end))
        && (type.length() == end || type.charAt(end) == ';' || type.charAt(end) <= ' ');
  }

  /** The charset that a client named, or the fallback if it named none. */
  public static Charset charset(@Nullable String name, Charset fallback) {
    try {
      return name == null ? fallback : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new ResponseStatusException(
          HttpStatus.BAD_REQUEST, "The charset \"" + LogText.of(name) + "\" is not supported.");
    }
  }

  /** The value of a {@code ; name=value} parameter, unquoted, or null. */
  public static @Nullable String parameter(@Nullable String header, String name) {
    if (header == null) {
      return null;
    }
    int at = header.indexOf(';');
    while (at >= 0) {
      int equals = header.indexOf('=', at);
      if (equals < 0) {
        return null;
      }
      String key = header.substring(header.lastIndexOf(';', equals) + 1, equals).strip();
      int start = equals + 1;
      while (header.startsWith(" ", start)) {
        start++;
      }
      String value;
      if (header.startsWith("\"", start)) {
        StringBuilder text = new StringBuilder();
        at = header.indexOf(';', unquote(header, start + 1, text));
        value = text.toString();
      } else {
        at = header.indexOf(';', start);
        value = header.substring(start, at < 0 ? header.length() : at).strip();
      }
      if (key.equalsIgnoreCase(name)) {
        return value;
      }
    }
    return null;
  }

  /**
   * Returns the index of the closing quote. Some browsers send Windows paths unescaped, so a
   * backslash escapes only a backslash, or a quote that is not the header's last character.
   */
  private static int unquote(String header, int start, StringBuilder text) {
    int at = start;
    while (at < header.length() && header.charAt(at) != '"') {
      if (header.startsWith("\\\\", at)
          || (header.startsWith("\\\"", at) && at + 2 < header.length())) {
        at++;
      }
      text.append(header.charAt(at++));
    }
    return at;
  }
}
