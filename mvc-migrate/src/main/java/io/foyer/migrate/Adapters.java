package io.foyer.migrate;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a subclass of one of the removed {@code ...Adapter} classes into an implementation. */
final class Adapters {
  private static final Pattern EXTENDS =
      Pattern.compile("\\bclass\\s+[\\w$]+\\s*(?:<[^{;]*>\\s*)?(extends)\\s+$");
  private static final Pattern IMPLEMENTS = Pattern.compile("\\s+implements\\b");
  private static final Pattern NEW = Pattern.compile("\\bnew\\s+$");
  private static final Pattern SUPER_CALL_OR_CLASS =
      Pattern.compile(
          "(?<![\\w.])(?:(super)\\s*\\.\\s*(?!(?:toString|hashCode|equals|clone|getClass)\\b)\\w|class\\s|new\\s+[\\w.<>]+\\s*\\([^(){};]*\\)\\s*(?=\\{))");

  private Adapters() {}

  /** Whether the old class was a do-nothing base class for what is now an interface. */
  static boolean isAdapter(String old, String counterpart) {
    return old.endsWith("Adapter") && !counterpart.endsWith("Adapter");
  }

  /**
   * If this use of the name starts a subclass, mends its heading and its calls of {@code super}.
   */
  static void implement(JavaSource java, MatchResult use, String spelling) {
    String code = java.code();
    Matcher heading = EXTENDS.matcher(code).region(0, use.start());
    if (heading.find()) {
      java.file().replace(heading.start(1), heading.end(1), "implements");
      Matcher others = IMPLEMENTS.matcher(code).region(use.end(), code.length());
      if (others.lookingAt()) {
        java.file().replace(others.start(), others.end(), ",");
      }
    } else if (!NEW.matcher(code).region(0, use.start()).find()) {
      return;
    }
    int end = java.endOfBody(use.end());
    int at = use.end();
    Matcher next = SUPER_CALL_OR_CLASS.matcher(code);
    while (next.find(at) && next.start() < end) {
      if (next.group(1) == null) {
        at = java.endOfBody(next.end()); // A nested class has a superclass of its own.
      } else {
        java.file().replace(next.start(1), next.end(1), spelling + ".super");
        at = next.end();
      }
    }
  }
}
