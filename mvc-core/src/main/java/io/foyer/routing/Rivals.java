package io.foyer.routing;

import io.foyer.path.Segment;
import io.foyer.path.UrlPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the pairs of routes that could tie, without looking at every pair. Each route becomes a row
 * of keys: its rank, then the fixed start and the fixed end of each segment. Two routes can tie
 * only if, in every column, one key starts with the other; so the routes are split by one character
 * after another, and those whose key has run out meet all the rest in the next column.
 */
final class Rivals {
  private static final int FEW_PAIRS = 16;

  /** Two routes, by their places in the table. */
  record Pair(int earlier, int later) {}

  private final List<Route> routes;
  private final String[][] keys;
  private final List<Pair> pairs = new ArrayList<>();
  private int columns;

  private Rivals(List<Route> routes) {
    this.routes = routes;
    keys = new String[routes.size()][];
  }

  /** Every pair that ties on some request, among a few that do not. */
  static List<Pair> among(List<Route> routes) {
    Rivals rivals = new Rivals(routes);
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < routes.size(); i++) {
      rivals.keys[i] = keysOf(routes.get(i).pattern);
      rivals.columns = Math.max(rivals.columns, rivals.keys[i].length);
      all.add(i);
    }
    rivals.join(all, all, 0, 0);
    return rivals.pairs;
  }

  private static String[] keysOf(UrlPattern pattern) {
    int depth = pattern.depth();
    String[] keys = new String[1 + 2 * depth];
    keys[0] =
        Character.toString((char) (Long.hashCode(pattern.rank()) % 65_521))
            .concat(pattern.isOpen() ? "" : Character.toString((char) depth));
    for (int i = 0; i < depth; i++) {
      Segment segment = pattern.segment(i);
      String end = segment.kind() == Segment.Kind.LITERAL ? "/" : "";
      keys[1 + 2 * i] = segment.prefix().concat(end);
      keys[2 + 2 * i] = new StringBuilder(segment.suffix()).reverse().append(end).toString();
    }
    return keys;
  }

  private void join(List<Integer> left, List<Integer> right, int column, int offset) {
    if (column == columns || (long) left.size() * right.size() <= FEW_PAIRS) {
      for (int earlier : left) {
        for (int later : right) {
          if (earlier < later && couldTie(earlier, later)) {
            pairs.add(new Pair(earlier, later));
          }
        }
      }
      return;
    }
    List<Integer> leftEnded = new ArrayList<>();
    List<Integer> rightEnded = new ArrayList<>();
    Map<Character, List<Integer>> leftGroups = split(left, column, offset, leftEnded);
    Map<Character, List<Integer>> rightGroups = split(right, column, offset, rightEnded);
    List<Integer> leftGoingOn = new ArrayList<>();
    for (Map.Entry<Character, List<Integer>> group : leftGroups.entrySet()) {
      join(
          group.getValue(),
          rightGroups.getOrDefault(group.getKey(), List.of()),
          column,
          offset + 1);
      leftGoingOn.addAll(group.getValue());
    }
    join(leftEnded, right, column + 1, 0);
    join(leftGoingOn, rightEnded, column + 1, 0);
  }

  private Map<Character, List<Integer>> split(
      List<Integer> rows, int column, int offset, List<Integer> ended) {
    Map<Character, List<Integer>> groups = new HashMap<>();
    for (Integer row : rows) {
      if (column >= keys[row].length || offset == keys[row][column].length()) {
        ended.add(row);
        continue;
      }
      List<Integer> group = groups.get(keys[row][column].charAt(offset));
      if (group == null) {
        group = new ArrayList<>();
        groups.put(keys[row][column].charAt(offset), group);
      }
      group.add(row);
    }
    return groups;
  }

  private boolean couldTie(int first, int second) {
    Route a = routes.get(first);
    Route b = routes.get(second);
    int verbs = a.conditions.verbs();
    int otherVerbs = b.conditions.verbs();
    boolean could =
        a.pattern.rank() == b.pattern.rank()
            && a.pattern.narrowings() == b.pattern.narrowings()
            && (verbs == otherVerbs
                || (verbs & otherVerbs) != 0
                || (verbs != 0 && otherVerbs != 0 && (a.verbs & b.verbs) != 0))
            && !a.sharesHandlerWith(b);
    for (int i = 0; could && i < Math.min(keys[first].length, keys[second].length); i++) {
      could =
          keys[first][i].startsWith(keys[second][i]) || keys[second][i].startsWith(keys[first][i]);
    }
    return could;
  }
}
