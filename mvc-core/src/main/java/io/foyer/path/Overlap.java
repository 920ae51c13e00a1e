package io.foyer.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Makes up paths that two patterns both match. Patterns over segments and globs over characters are
 * the same problem, a sequence with stars in it, and share one search.
 */
public final class Overlap<T> {

  /** Of different kinds and lengths, so that a third pattern is unlikely to take them all. */
  private static final List<String> FILLERS = List.of("7", "x", "z9_any");

  /** How many ways to finish are kept for each pair of positions. */
  private static final int MOST_WAYS = 16;

  private static final Segment ANY_SEGMENT = Segment.parse("*");

  private final List<T> left;
  private final List<T> right;
  private final Predicate<T> isStar;
  private final T any;
  private final BiFunction<T, T, List<String>> common;
  private final String padding;
  private final Map<Integer, List<String>> known = new HashMap<>();

  /**
   * Prepares one search.
   *
   * @param any what a star is for one step
   * @param common texts that two single steps both accept
   * @param padding what to put where two stars meet
   */
  private Overlap(
      List<T> left,
      List<T> right,
      Predicate<T> isStar,
      T any,
      BiFunction<T, T, List<String>> common,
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
    Set<String> examples = new LinkedHashSet<>();
    for (int extra = 0; extra <= (a.isOpen() && b.isOpen() ? longest : 0); extra++) {
      for (String filler : FILLERS) {
        examples.addAll(
            new Overlap<Segment>(
                    segments(a),
                    segments(b),
                    segment -> segment.kind == Segment.Kind.OPEN,
                    ANY_SEGMENT,
                    (x, y) -> meet(x, y, filler),
                    ("/" + filler).repeat(extra))
                .from(0, 0));
      }
    }
    for (String path : List.copyOf(examples)) {
      examples.add(path.isEmpty() ? "/" : path.substring(0, path.lastIndexOf('/') + 1));
    }
    examples.removeIf(
        path -> path.isEmpty() || path.contains("//") || !a.matches(path) || !b.matches(path));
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

  /** Segments that both match, each with the slash before it. */
  private static List<String> meet(Segment a, Segment b, String filler) {
    List<String> guesses = new ArrayList<>();
    if (a.kind == Segment.Kind.LITERAL || b.kind == Segment.Kind.LITERAL) {
      guesses.add((a.kind == Segment.Kind.LITERAL ? a : b).prefix());
    } else if (a.regex == null || b.regex == null || a.regex.isSameAs(b.regex)) {
      guesses.addAll(
          new Overlap<Character>(
                  characters(a),
                  characters(b),
                  c -> c == '*',
                  '?',
                  (x, y) -> meet(x, y, filler),
                  filler)
              .from(0, 0));
      SegmentRegex regex = a.regex != null ? a.regex : b.regex;
      String example = regex == null ? null : regex.example();
      if (example != null) {
        guesses.add(example);
      }
    }
    guesses.removeIf(text -> !a.matches(text) || !b.matches(text));
    guesses.replaceAll("/"::concat);
    return guesses;
  }

  private static List<String> meet(char a, char b, String filler) {
    if (a == '?' && b == '?') {
      return List.of(filler.substring(0, 1));
    }
    return a == b || a == '?' || b == '?' ? List.of(String.valueOf(a == '?' ? b : a)) : List.of();
  }

  private static List<Character> characters(Segment segment) {
    return String.join("*", segment.pieces).chars().mapToObj(c -> (char) c).toList();
  }

  /** Texts that both sequences accept from these positions on. */
  private List<String> from(int i, int j) {
    boolean ended = i == left.size() && j == right.size();
    List<String> found = ended ? List.of("") : known.get(i * (right.size() + 1) + j);
    if (found != null) {
      return found;
    }
    Set<String> ways = new LinkedHashSet<>();
    boolean leftStar = i < left.size() && isStar.test(left.get(i));
    boolean rightStar = j < right.size() && isStar.test(right.get(j));
    if (i < left.size() && j < right.size() && !(leftStar && rightStar)) {
      for (String head :
          common.apply(leftStar ? any : left.get(i), rightStar ? any : right.get(j))) {
        addAfter(head, from(leftStar ? i : i + 1, rightStar ? j : j + 1), ways);
      }
    }
    String between = leftStar && rightStar ? padding : "";
    addAfter(between, leftStar ? from(i + 1, j) : List.of(), ways);
    addAfter(between, rightStar ? from(i, j + 1) : List.of(), ways);
    found = List.copyOf(ways);
    known.put(i * (right.size() + 1) + j, found);
    return found;
  }

  private static void addAfter(String head, List<String> tails, Set<String> ways) {
    for (int i = 0; i < tails.size() && ways.size() < MOST_WAYS; i++) {
      ways.add(head + tails.get(i));
    }
  }
}
