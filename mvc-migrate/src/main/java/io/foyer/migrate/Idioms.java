package io.foyer.migrate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites or reports what is not a name: calls, settings and expressions, from {@code idioms.txt}.
 */
final class Idioms {
  /** {@code text} is the replacement, or the advice. */
  private record Rule(boolean rewrites, String where, Pattern pattern, String text) {
    boolean appliesTo(SourceFile file) {
      return switch (where) {
        case "BEANS" -> Markup.definesBeans(file);
        case "DRIVEN" ->
            Markup.definesBeans(file)
                && file.uncommented().matches("(?s).*<(mvc:)?annotation-driven.*");
        default -> file.kind() == Kind.valueOf(where);
      };
    }
  }

  private static final Pattern GROUP = Pattern.compile("\\$(\\d)");

  private final List<Rule> rules;

  private Idioms(List<Rule> rules) {
    this.rules = rules;
  }

  static Idioms load() {
    return new Idioms(
        Resources.entries("idioms.txt").stream()
            .map(entry -> (entry + " ").split(" ", 5))
            .map(
                words ->
                    new Rule(
                        words[0].equals("rewrite"),
                        words[1],
                        Pattern.compile(words[2]),
                        words[4].strip()))
            .toList());
  }

  void convert(SourceFile file) {
    for (Rule rule : rules) {
      if (rule.appliesTo(file)) {
        apply(rule, file);
      }
    }
  }

  private static void apply(Rule rule, SourceFile file) {
    Matcher found = rule.pattern().matcher(file.uncommented());
    while (found.find()) {
      // Of the white space before a match, which may hide comments, only one line's indent is
      // taken.
      int first = found.end() - found.group().stripLeading().length();
      int start = first;
      while (start > found.start() && " \t".indexOf(file.text().charAt(start - 1)) >= 0) {
        start--;
      }
      int lineStart = start - file.lineEnd().length();
      if (lineStart >= found.start()
          && file.text().startsWith(file.lineEnd(), lineStart)
          && file.text().startsWith(file.lineEnd(), found.end())) {
        start = lineStart;
      }
      if (rule.rewrites()) {
        file.replace(start, found.end(), replacement(rule, found));
      } else if (!file.isEdited(first, found.end())) {
        file.report(first, found.group().strip(), rule.text());
      }
    }
  }

  private static String replacement(Rule rule, Matcher found) {
    return GROUP
        .matcher(rule.text())
        .replaceAll(
            number -> Matcher.quoteReplacement(found.group(Integer.parseInt(number.group(1)))));
  }
}
