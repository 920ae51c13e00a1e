package io.foyer.resource;

import io.foyer.util.StringUtils;
import java.util.Locale;

/** The rules for what a client may fetch as a file, whichever handler serves it. */
final class ServablePaths {
  private ServablePaths() {}

  /** Whether a decoded path is free of anything that a file system or container would read anew. */
  static boolean isPlain(String path) {
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      boolean escape =
          c == '%'
              && i + 2 < path.length()
              && Character.digit(path.charAt(i + 1), 16) >= 0
              && Character.digit(path.charAt(i + 2), 16) >= 0;
      if (c < ' ' || c == '\\' || c == ':' || escape) {
        return false;
      }
    }
    for (String segment : StringUtils.tokenizeToStringArray(path, "/")) {
      if (bare(segment).isEmpty()) { // "." and "..", however padded
        return false;
      }
    }
    return true;
  }

  /** Whether any part of the path names a JSP, a fragment or a tag file's XML form. */
  static boolean namesJsp(String path) {
    for (String segment : StringUtils.tokenizeToStringArray(path, "/")) {
      String name = bare(segment);
      if (name.endsWith(".jsp")
          || name.endsWith(".jspx")
          || name.endsWith(".jspf")
          || name.endsWith(".tagx")) {
        return true;
      }
    }
    return false;
  }

  /** Whether the path enters a folder that the Servlet specification keeps from clients. */
  static boolean entersPrivateFolder(String path) {
    for (String segment : StringUtils.tokenizeToStringArray(path, "/")) {
      String name = bare(segment);
      if (name.equals("web-inf") || name.equals("meta-inf")) {
        return true;
      }
    }
    return false;
  }

  /** The name as the most lenient file system sees it: any case, and no trailing dots or spaces. */
  private static String bare(String segment) {
    int end = segment.indexOf(';') < 0 ? segment.length() : segment.indexOf(';');
    while (end > 0 && (segment.charAt(end - 1) == '.' || segment.charAt(end - 1) == ' ')) {
      end--;
    }
    // Through upper case, which also folds the long s and the dotless i.
    return segment.substring(0, end).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
