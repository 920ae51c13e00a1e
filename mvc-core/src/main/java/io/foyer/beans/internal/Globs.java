package io.foyer.beans.internal;

/**
 * Matches file paths against patterns with {@code ?}, {@code *} and, for any folders, {@code **}.
 */
final class Globs {
  private Globs() {}

  static boolean isPattern(String path) {
    return path.contains("*") || path.contains("?");
  }

  /** The folder before the first wildcard, with its closing slash; empty for the root. */
  static String folderOf(String pattern) {
    int end = 0;
    while (end < pattern.length() && pattern.charAt(end) != '*' && pattern.charAt(end) != '?') {
      end++;
    }
    return pattern.substring(0, pattern.lastIndexOf('/', end) + 1);
  }

  static boolean matches(String pattern, String path) {
    return matches(pattern, 0, path, 0);
  }

  private static boolean matches(String pattern, int p, String path, int from) {
    int at = from;
    for (int i = p; i < pattern.length(); i++, at++) {
      char c = pattern.charAt(i);
      if (c == '*') {
        boolean folders = pattern.startsWith("**/", i) && (i == 0 || pattern.charAt(i - 1) == '/');
        boolean deep = folders || pattern.substring(i).equals("**");
        for (int end = at; end <= path.length(); end++) {
          boolean atBoundary = !folders || end == at || path.charAt(end - 1) == '/';
          if (atBoundary && matches(pattern, i + (folders ? 3 : deep ? 2 : 1), path, end)) {
            return true;
          } else if (!deep && path.startsWith("/", end)) {
            break;
          }
        }
        return false;
      } else if (at == path.length()
          || (c == '?' ? path.charAt(at) == '/' : c != path.charAt(at))) {
        return false;
      }
    }
    return at == path.length();
  }
}
