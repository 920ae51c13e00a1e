package io.foyer.path;

import io.foyer.core.internal.Mistake;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a pattern has between two slashes. */
public final class Segment {

  /** How a segment matches. */
  public enum Kind {
    /** Plain text. */
    LITERAL,
    /** A variable that takes the whole segment, which must not be empty. */
    VARIABLE,
    /** Text with {@code ?}, {@code *} and variables in it. */
    GLOB,
    /** Like a glob, but some variable has a regular expression. */
    REGEX,
    /** Any number of segments: {@code **} or <code>{*rest}</code>. */
    OPEN
  }

  private static final int VARIABLE_COST = 1;
  private static final int WILDCARD_COST = 100;

  final Kind kind;

  /** The text around the gaps, so one more than there are gaps. A {@code ?} is any character. */
  final String[] pieces;

  /** For each gap its variable, or "" for a star. */
  final List<String> names;

  final @Nullable SegmentRegex regex;

  private Segment(
      Kind kind, List<String> pieces, List<String> names, @Nullable SegmentRegex regex) {
    this.kind = kind;
    this.pieces = pieces.toArray(new String[0]);
    this.names = List.copyOf(names);
    this.regex = regex;
  }

  /** Reads a segment, or throws a {@link Mistake} whose message is a clause about it. */
  public static Segment parse(String text) {
    if (text.equals("**")) {
      return new Segment(Kind.OPEN, List.of("", ""), List.of(""), null);
    } else if (text.startsWith("{*") && closingBrace(text, 0) == text.length() - 1) {
      return new Segment(
          Kind.OPEN, List.of("", ""), List.of(name(text.substring(2, text.length() - 1))), null);
    }
    List<String> pieces = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> regexes = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '}') {
        throw new Mistake("a } closes nothing");
      } else if (c == '*' || c == '{') {
        pieces.add(text.substring(from, i));
        int end = c == '*' ? i : closingBrace(text, i);
        String inside = c == '*' ? "" : text.substring(i + 1, end);
        int colon = inside.indexOf(':');
        if (colon >= 0 && colon == inside.length() - 1) {
          throw new Mistake("{" + inside + "} has no regular expression after its colon");
        }
        names.add(c == '*' ? "" : name(colon < 0 ? inside : inside.substring(0, colon)));
        regexes.add(colon < 0 ? "" : inside.substring(colon + 1));
        i = end;
        from = end + 1;
      }
    }
    pieces.add(text.substring(from));
    if (!String.join("", regexes).isEmpty()) {
      return new Segment(Kind.REGEX, pieces, names, new SegmentRegex(pieces, regexes));
    } else if (names.isEmpty() && text.indexOf('?') < 0) {
      return new Segment(Kind.LITERAL, pieces, names, null);
    }
    boolean whole = names.size() == 1 && text.startsWith("{") && text.endsWith("}");
    return new Segment(whole ? Kind.VARIABLE : Kind.GLOB, pieces, names, null);
  }

  /** The index of the brace that closes the one at {@code open}. */
  static int closingBrace(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return i;
      }
    }
    throw new Mistake("a { is never closed");
  }

  private static String name(String name) {
    if (name.startsWith("*")) {
      throw new Mistake("{" + name + "} must be a whole segment");
    }
    boolean valid = !name.isEmpty() && Character.isJavaIdentifierStart(name.charAt(0));
    for (int i = 1; i < name.length(); i++) {
      valid &= Character.isJavaIdentifierPart(name.charAt(i)) || name.charAt(i) == '-';
    }
    if (!valid) {
      throw new Mistake("\"" + name + "\" cannot be the name of a variable");
    }
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** The text that every match starts with; for a literal, all of it. */
  public String prefix() {
    int any = pieces[0].indexOf('?');
    return any < 0 ? pieces[0] : pieces[0].substring(0, any);
  }

  /** The text that every match ends with. */
  public String suffix() {
    String last = pieces[pieces.length - 1];
    return last.substring(last.lastIndexOf('?') + 1);
  }

  /** Whether the text from {@code start} to {@code end} matches. */
  public boolean matches(String text, int start, int end) {
    if (kind == Kind.LITERAL) {
      return end - start == pieces[0].length() && text.startsWith(pieces[0], start);
    } else if (start == end) {
      return isStar();
    } else if (regex != null) {
      return regex.matches(text, start, end);
    }
    return kind != Kind.GLOB || glob(text, start, end, null);
  }

  boolean matches(String text) {
    return matches(text, 0, text.length());
  }

  /** Whether this is a lone star, the only wildcard that matches the nothing after a last slash. */
  boolean isStar() {
    return kind == Kind.GLOB && names.size() == 1 && names.get(0).isEmpty() && length() == 1;
  }

  /** The value of the variable in this gap, in a segment that matches. */
  String value(int gap, String text, int start, int end) {
    if (regex != null) {
      return regex.value(gap, text, start, end);
    } else if (kind != Kind.GLOB) {
      return text.substring(start, end);
    }
    int[] places = new int[pieces.length];
    glob(text, start, end, places);
    return text.substring(places[gap] + pieces[gap].length(), places[gap + 1]);
  }

  /** Puts each piece as far right as it goes, which makes the gaps greedy without backtracking. */
  private boolean glob(String text, int start, int end, int @Nullable [] places) {
    int last = pieces.length - 1;
    int floor = start + pieces[0].length();
    if (floor > end || !hasPiece(0, text, start) || (last == 0 && floor != end)) {
      return false;
    }
    int at = end;
    for (int i = last; i > 0; i--) {
      at -= pieces[i].length();
      while (at >= floor && !hasPiece(i, text, at)) {
        at = i == last ? -1 : at - 1;
      }
      if (at < floor) {
        return false;
      } else if (places != null) {
        places[i] = at;
        places[0] = start;
      }
    }
    return true;
  }

  private boolean hasPiece(int index, String text, int at) {
    String piece = pieces[index];
    for (int i = 0; i < piece.length(); i++) {
      if (piece.charAt(i) != '?' && piece.charAt(i) != text.charAt(at + i)) {
        return false;
      }
    }
    return true;
  }

  /** How much the segment leaves open. As in Spring MVC, the star of {@code name.*} is free. */
  int cost() {
    int cost = 0;
    for (int gap = 0; kind != Kind.OPEN && gap < names.size(); gap++) {
      if (!names.get(gap).isEmpty()) {
        cost += VARIABLE_COST;
      } else if (!pieces[gap].endsWith(".")) {
        cost += WILDCARD_COST;
      }
    }
    return cost;
  }

  /** The number of characters, with each gap counted as one. */
  int length() {
    int length = names.size();
    for (String piece : pieces) {
      length += piece.length();
    }
    return length;
  }
}
