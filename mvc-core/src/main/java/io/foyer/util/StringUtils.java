package io.foyer.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Everyday operations on text and on paths written with slashes. */
public final class StringUtils {
  private StringUtils() {}

  /** Whether the value is null or the empty string. */
  public static boolean isEmpty(@Nullable Object value) {
    return value == null || "".equals(value);
  }

  public static boolean hasLength(@Nullable CharSequence text) {
    return text != null && !text.isEmpty();
  }

  /** Whether there is a character other than white space. */
  public static boolean hasText(@Nullable CharSequence text) {
    return text != null && !text.toString().isBlank();
  }

  public static String capitalize(String text) {
    return hasLength(text) ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
  }

  public static String uncapitalize(String text) {
    return hasLength(text) ? Character.toLowerCase(text.charAt(0)) + text.substring(1) : text;
  }

  public static String trimWhitespace(String text) {
    return hasLength(text) ? text.strip() : text;
  }

  public static String trimAllWhitespace(String text) {
    return hasLength(text) ? text.replaceAll("\\p{javaWhitespace}", "") : text;
  }

  public static String replace(String text, String target, @Nullable String replacement) {
    return hasLength(text) && hasLength(target) && replacement != null
        ? text.replace(target, replacement)
        : text;
  }

  public static boolean startsWithIgnoreCase(@Nullable String text, @Nullable String prefix) {
    return text != null
        && prefix != null
        && text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  public static boolean endsWithIgnoreCase(@Nullable String text, @Nullable String suffix) {
    return text != null
        && suffix != null
        && text.regionMatches(true, text.length() - suffix.length(), suffix, 0, suffix.length());
  }

  /** Returns what follows the last slash. */
  public static @Nullable String getFilename(@Nullable String path) {
    return path == null ? null : path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns what follows the last dot of the file name, or null if it has no dot. */
  public static @Nullable String getFilenameExtension(@Nullable String path) {
    return path == null || extensionDot(path) < 0 ? null : path.substring(extensionDot(path) + 1);
  }

  public static String stripFilenameExtension(String path) {
    return extensionDot(path) < 0 ? path : path.substring(0, extensionDot(path));
  }

  private static int extensionDot(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') ? dot : -1;
  }

  /** Replaces what follows the last slash of {@code path} by {@code relativePath}. */
  public static String applyRelativePath(String path, String relativePath) {
    int slash = path.lastIndexOf('/');
    return slash < 0
        ? relativePath
        : path.substring(0, slash) + (relativePath.startsWith("/") ? "" : "/") + relativePath;
  }

  /**
   * Turns backslashes into slashes and resolves "." and "..". A ".." that climbs above the start is
   * kept, so this alone does not make a client's path safe.
   */
  public static String cleanPath(String path) {
    if (!hasLength(path)) {
      return path;
    }
    String slashed = path.replace('\\', '/');
    int start = slashed.indexOf(':') + 1;
    if (slashed.lastIndexOf('/', start - 1) >= 0) {
      start = 0;
    }
    if (slashed.startsWith("/", start)) {
      start++;
    }
    List<String> kept = new ArrayList<>();
    for (String segment : slashed.substring(start).split("/", -1)) {
      int last = kept.size() - 1;
      if (segment.equals("..") && last >= 0 && !kept.get(last).equals("..")) {
        kept.remove(last);
      } else if (!segment.equals(".")) {
        kept.add(segment);
      }
    }
    String clean = slashed.substring(0, start) + String.join("/", kept);
    return slashed.endsWith("/") && !clean.endsWith("/") ? clean + "./" : clean;
  }

  public static String[] toStringArray(@Nullable Collection<String> values) {
    return values == null ? new String[0] : values.toArray(new String[0]);
  }

  /** Splits at any of the delimiter characters, trims the pieces and drops empty ones. */
  public static String[] tokenizeToStringArray(@Nullable String text, String delimiters) {
    List<String> tokens = new ArrayList<>();
    StringTokenizer tokenizer = new StringTokenizer(text == null ? "" : text, delimiters);
    while (tokenizer.hasMoreTokens()) {
      String token = tokenizer.nextToken().trim();
      if (!token.isEmpty()) {
        tokens.add(token);
      }
    }
    return toStringArray(tokens);
  }

  /** Splits at each comma, keeping spaces and empty pieces. */
  public static String[] commaDelimitedListToStringArray(@Nullable String text) {
    return text == null || text.isEmpty() ? new String[0] : text.split(",", -1);
  }

  public static Set<String> commaDelimitedListToSet(@Nullable String text) {
    return new LinkedHashSet<>(Arrays.asList(commaDelimitedListToStringArray(text)));
  }

  public static String collectionToDelimitedString(
      @Nullable Collection<?> values, String delimiter) {
    StringJoiner joined = new StringJoiner(delimiter);
    if (values != null) {
      for (Object value : values) {
        joined.add(String.valueOf(value));
      }
    }
    return joined.toString();
  }

  public static String collectionToCommaDelimitedString(@Nullable Collection<?> values) {
    return collectionToDelimitedString(values, ",");
  }

  public static String arrayToDelimitedString(Object @Nullable [] values, String delimiter) {
    return values == null ? "" : collectionToDelimitedString(Arrays.asList(values), delimiter);
  }

  public static String arrayToCommaDelimitedString(Object @Nullable [] values) {
    return arrayToDelimitedString(values, ",");
  }
}
