package io.foyer.path;

import io.foyer.core.internal.Mistake;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A segment in which the application wrote a regular expression. Such an expression can take time
 * or stack without limit, so each match has a budget; a path that exceeds it is refused, and never
 * taken as "no match", which could slip past an interceptor.
 */
final class SegmentRegex {
  private static final int MOST_READS = 500_000;
  private static final int LONGEST_EXAMPLE = 64;
  private static final String ALPHABET =
      "7xX-._@0123456789abcdefghijklmnopqrstuvwyzABCDEFGHIJKLMNOPQRSTUVWYZ";

  private final Pattern pattern;
  private final int[] groups;

  /** The gaps between the pieces have these expressions, or "" to take anything. */
  SegmentRegex(List<String> pieces, List<String> regexes) {
    groups = new int[regexes.size()];
    if (regexes.size() == 1 && String.join("", pieces).isEmpty()) {
      pattern = compile(regexes.get(0));
      return;
    }
    StringBuilder whole = new StringBuilder(quote(pieces.get(0)));
    for (int gap = 0, group = 1; gap < groups.length; gap++) {
      String regex = regexes.get(gap).isEmpty() ? ".*" : regexes.get(gap);
      groups[gap] = group;
      group += 1 + compile(regex).matcher("").groupCount();
      whole.append('(').append(regex).append(')').append(quote(pieces.get(gap + 1)));
    }
    pattern = compile(whole.toString());
  }

  private static String quote(String piece) {
    return Pattern.quote(piece).replace("?", "\\E.\\Q");
  }

  private static Pattern compile(String regex) {
    try {
      return Pattern.compile(regex, Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new Mistake(regex + " is not a regular expression (" + e.getDescription() + ")");
    }
  }

  boolean isSameAs(SegmentRegex other) {
    return pattern.pattern().equals(other.pattern.pattern());
  }

  boolean matches(String text, int start, int end) {
    return run(pattern.matcher(new Metered(text)).region(start, end));
  }

  String value(int gap, String text, int start, int end) {
    Matcher matcher = pattern.matcher(new Metered(text)).region(start, end);
    return groups[gap] != 0 && run(matcher)
        ? matcher.group(groups[gap])
        : text.substring(start, end);
  }

  /** Some text that matches, grown a character at a time; null if that finds none. */
  @Nullable String example() {
    String grown = "";
    while (grown != null && grown.length() < LONGEST_EXAMPLE) {
      String promising = null;
      for (int i = 0; i < ALPHABET.length(); i++) {
        char next = ALPHABET.charAt(i);
        Matcher matcher = pattern.matcher(new Metered(grown + next));
        if (run(matcher)) {
          return grown + next;
        } else if (promising == null && matcher.hitEnd()) {
          promising = grown + next;
        }
      }
      grown = promising;
    }
    return null;
  }

  private static boolean run(Matcher matcher) {
    try {
      return matcher.matches();
    } catch (StackOverflowError tooDeep) {
      throw tooCostly();
    }
  }

  private static ResponseStatusException tooCostly() {
    return new ResponseStatusException(
        HttpStatus.BAD_REQUEST, "A segment of the request path takes too long to match.");
  }

  /** Text that can be read only so often. */
  private static final class Metered implements CharSequence {
    private final String text;
    private int reads;

    Metered(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads > MOST_READS) {
        throw tooCostly();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
