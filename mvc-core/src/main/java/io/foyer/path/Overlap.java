package io.foyer.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes up paths that two patterns both match. Patterns over segments and globs over characters are
 * the same problem, a sequence with stars in it, and share one search.
 */
public final class Overlap<T> {

  /** Fillers of different kinds and lengths, so that a third pattern is unlikely to take all. */
  private static final List<String> FILLERS = List.of("7", "x", "z9_any");

  private static final Segment ANY_SEGMENT = Segment.parse("*");

  private final List<T> left;
  private final List<T> right;
  private final Predicate<T> isStar;
  private final T any;
  private final BiFunction<T, T, @Nullable String> common;
  private final String padding;
  private final BitSet deadEnds = new BitSet();

  /**
   * @param any what a star is for one step
   * @param common text that two single steps both accept, or null
   * @param padding what to put where two stars meet
   */
  private Overlap(
      List<T> left,
      List<T> right,
      Predicate<T> isStar,
      T any,
      BiFunction<T, T, @Nullable String> common,
      String padding) {
    this.left = left;
    this.right = right;
    this.isStar = isStar;
    this.any = any;
    this.common = common;
    this.padding = padding;
  }

  /**
   * Varied paths that both patterns match, the plainest first. It is empty if there are none, or if
   * that would take comparing two different regular expressions.
   *
   * @param longest the most segments to put where both patterns are open
   */
  public static Set<String> examples(UrlPattern a, UrlPattern b, int longest) {
    Set<String> plain = new LinkedHashSet<>();
    for (int extra = 0; extra <= (a.isOpen() && b.isOpen() ? longest : 0); extra++) {
      for (String filler : FILLERS) {
        String path =
            new Overlap<Segment>(
                    segments(a),
                    segments(b),
                    segment -> segment.kind == Segment.Kind.OPEN,
                    ANY_SEGMENT,
                    (x, y) -> slashed(meet(x, y, filler)),
                    ("/" + filler).repeat(extra))
                .from(0, 0);
        if (path != null) {
          plain.add(path.isEmpty() ? "/" : path);
        }
      }
    }
    Set<String> examples = new LinkedHashSet<>(plain);
    for (String path : plain) {
      examples.add(path.substring(0, path.lastIndexOf('/') + 1));
    }
    examples.removeIf(path -> path.contains("//") || !a.matches(path) || !b.matches(path));
    return examples;
  }

  /** Whether the patterns differ at most in the names of their variables. */
  public static boolean isSameShape(UrlPattern a, UrlPattern b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      Segment x = a.segment(i);
      Segment y = b.segment(i);
      same =
          x.kind == y.kind
              && Arrays.equals(x.pieces, y.pieces)
              && (x.regex == null || y.regex == null || x.regex.isSameAs(y.regex));
    }
    return same;
  }

  private static List<Segment> segments(UrlPattern pattern) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < pattern.size(); i++) {
      segments.add(pattern.segment(i));
    }
    return segments;
  }

  private static @Nullable String slashed(@Nullable String segment) {
    return segment == null ? null : "/" + segment;
  }

  private static @Nullable String meet(Segment a, Segment b, String filler) {
    String text;
    if (a.kind == Segment.Kind.LITERAL || b.kind == Segment.Kind.LITERAL) {
      text = (a.kind == Segment.Kind.LITERAL ? a : b).prefix();
    } else if (a.regex != null && b.regex != null && !a.regex.isSameAs(b.regex)) {
      return null;
    } else {
      text =
          new Overlap<Character>(
                  characters(a),
                  characters(b),
                  c -> c == '*',
                  '?',
                  (x, y) -> meet(x, y, filler),
                  filler)
              .from(0, 0);
      SegmentRegex regex = a.regex != null ? a.regex : b.regex;
      if (text != null && regex != null && !regex.matches(text, 0, text.length())) {
        text = regex.example();
      }
    }
    return text != null && a.matches(text) && b.matches(text) ? text : null;
  }

  private static @Nullable String meet(char a, char b, String filler) {
    if (a == '?' && b == '?') {
      return filler.substring(0, 1);
    }
    return a == b || a == '?' || b == '?' ? String.valueOf(a == '?' ? b : a) : null;
  }

  private static List<Character> characters(Segment segment) {
    return String.join("*", segment.pieces).chars().mapToObj(c -> (char) c).toList();
  }

  /** Text that both sequences accept from these positions on, or null. */
  private @Nullable String from(int i, int j) {
    if (i == left.size() && j == right.size()) {
      return "";
    } else if (deadEnds.get(i * (right.size() + 1) + j)) {
      return null;
    }
    boolean leftStar = i < left.size() && isStar.test(left.get(i));
    boolean rightStar = j < right.size() && isStar.test(right.get(j));
    if (i < left.size() && j < right.size() && !(leftStar && rightStar)) {
      String head = common.apply(leftStar ? any : left.get(i), rightStar ? any : right.get(j));
      String tail = head == null ? null : from(leftStar ? i : i + 1, rightStar ? j : j + 1);
      if (tail != null) {
        return head + tail;
      }
    }
    String rest = leftStar ? from(i + 1, j) : null;
    if (rest == null && rightStar) {
      rest = from(i, j + 1);
    }
    deadEnds.set(i * (right.size() + 1) + j);
    return rest != null && leftStar && rightStar ? padding + rest : rest;
  }
}
