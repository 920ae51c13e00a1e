package io.foyer.migrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Java file seen without its comments and literals, so that patterns find only code. */
final class JavaSource {
  /** An import; {@code name} ends in {@code *} for a wildcard. */
  record Import(int start, int end, boolean isStatic, String name) {
    String packageName() {
      return name.substring(0, Math.max(name.lastIndexOf('.'), 0));
    }

    String simpleName() {
      return name.substring(name.lastIndexOf('.') + 1);
    }
  }

  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([\\w.]+)\\s*;");
  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s+(static\\s+)?([\\w.$]+\\*?)\\s*;");
  private static final Pattern TYPE =
      Pattern.compile("(?<![.\\w])(?:class|interface|enum|record)\\s+([A-Z][\\w$]*)");

  private final SourceFile file;
  private final String code;

  JavaSource(SourceFile file) {
    this.file = file;
    this.code = blank(file.text(), true);
  }

  /** The text with spaces in place of comments and, if asked, of literals. */
  static String blank(String text, boolean literalsToo) {
    char[] result = text.toCharArray();
    int at = 0;
    while (at < text.length()) {
      boolean comment = text.startsWith("//", at) || text.startsWith("/*", at);
      boolean literal = text.charAt(at) == '"' || text.charAt(at) == '\'';
      int end = comment || literal ? endOfToken(text, at) : at + 1;
      if (comment || (literal && literalsToo)) {
        Arrays.fill(result, at, end, ' ');
      }
      at = end;
    }
    return new String(result);
  }

  private static int endOfToken(String text, int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    boolean comment = text.charAt(start) == '/';
    boolean block = text.startsWith("\"\"\"", start);
    String quote = text.substring(start, start + (block ? 3 : 1));
    int at = start + quote.length();
    while (at < text.length() && (block || "\r\n".indexOf(text.charAt(at)) < 0)) {
      if (!comment && text.startsWith(quote, at)) {
        return at + quote.length();
      }
      at += !comment && text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, text.length());
  }

  SourceFile file() {
    return file;
  }

  String code() {
    return code;
  }

  String packageName() {
    Matcher declaration = PACKAGE.matcher(code);
    return declaration.find() ? declaration.group(1) : "";
  }

  List<Import> imports() {
    return IMPORT
        .matcher(code)
        .results()
        .map(
            found -> new Import(found.start(), found.end(), found.group(1) != null, found.group(2)))
        .toList();
  }

  /** The simple names of all types that the file declares. */
  List<String> types() {
    return TYPE.matcher(code).results().map(found -> found.group(1)).toList();
  }

  List<String> topLevelTypes() {
    List<String> types = new ArrayList<>();
    Matcher declaration = TYPE.matcher(code);
    for (int at = 0; declaration.find(at); at = endOfBody(declaration.end())) {
      types.add(declaration.group(1));
    }
    return types;
  }

  /** Where the name stands by itself, rather than after a dot. */
  List<MatchResult> uses(String name) {
    return Pattern.compile("(?<![\\w$.])" + Pattern.quote(name) + "(?![\\w$])")
        .matcher(code)
        .results()
        .toList();
  }

  /** The position after the brace that closes the first one opened from {@code start} on. */
  int endOfBody(int start) {
    int depth = 0;
    for (int at = start; at < code.length(); at++) {
      if (code.charAt(at) == '{') {
        depth++;
      } else if (code.charAt(at) == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return code.length();
  }
}
