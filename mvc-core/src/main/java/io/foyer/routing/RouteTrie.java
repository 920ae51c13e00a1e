package io.foyer.routing;

import io.foyer.path.Segment;
import io.foyer.path.UrlPattern;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Routes by the segments of their patterns; each instance is one node. A lookup walks the path in
 * place and allocates nothing, and its cost depends on the path, not on the number of routes.
 */
final class RouteTrie {
  private static final char[] NO_TEXT = {};

  /** The text that leads here: a whole segment, or the start of one with a wildcard in it. */
  private final char[] label;

  private final int hash;

  /** The first child for a literal segment. Most nodes have no other, and need no table. */
  private @Nullable RouteTrie first;

  /** All children for literal segments if there are several, as a hash table at most half full. */
  private @Nullable RouteTrie @Nullable [] literals;

  private int literalCount;

  /** The child for segments that start with a wildcard or a variable. */
  private @Nullable RouteTrie wild;

  /** Holds, as its literals, the children for segments such as <code>item-{id}</code>. */
  private @Nullable RouteTrie prefixed;

  private @Nullable BitSet prefixLengths;

  /** The routes whose patterns end here, and those that go on with {@code **}. */
  private @Nullable Route closed;

  private @Nullable Route open;

  RouteTrie(List<Route> routes) {
    this(NO_TEXT, 0);
    for (int i = routes.size() - 1; i >= 0; i--) {
      add(routes.get(i));
    }
  }

  private RouteTrie(char[] label, int hash) {
    this.label = label;
    this.hash = hash;
  }

  private void add(Route route) {
    RouteTrie node = this;
    for (int i = 0; i < route.pattern.depth(); i++) {
      node = node.childFor(route.pattern.segment(i));
    }
    if (route.pattern.isOpen()) {
      route.next = node.open;
      node.open = route;
    } else {
      route.next = node.closed;
      node.closed = route;
    }
  }

  private RouteTrie childFor(Segment segment) {
    String text = segment.prefix();
    if (segment.kind() == Segment.Kind.LITERAL) {
      return literalFor(text);
    } else if (text.isEmpty()) {
      wild = wild == null ? new RouteTrie(NO_TEXT, 0) : wild;
      return wild;
    }
    prefixed = prefixed == null ? new RouteTrie(NO_TEXT, 0) : prefixed;
    prefixLengths = prefixLengths == null ? new BitSet() : prefixLengths;
    prefixLengths.set(text.length());
    return prefixed.literalFor(text);
  }

  private RouteTrie literalFor(String text) {
    RouteTrie child = literal(text, 0, text.length());
    if (child != null) {
      return child;
    }
    child = new RouteTrie(text.toCharArray(), hash(text, 0, text.length()));
    if (++literalCount == 1) {
      first = child;
      return child;
    }
    if (literals == null || literalCount * 2 > literals.length) {
      @Nullable RouteTrie[] larger = new RouteTrie[literals == null ? 4 : literals.length * 2];
      put(larger, literals == null ? first : null);
      for (int i = 0; literals != null && i < literals.length; i++) {
        put(larger, literals[i]);
      }
      literals = larger;
    }
    put(literals, child);
    return child;
  }

  private static void put(@Nullable RouteTrie[] table, @Nullable RouteTrie child) {
    if (child != null) {
      int slot = child.hash;
      while (table[slot & (table.length - 1)] != null) {
        slot++;
      }
      table[slot & (table.length - 1)] = child;
    }
  }

  private @Nullable RouteTrie literal(String path, int start, int end) {
    @Nullable RouteTrie[] table = literals;
    if (table == null) {
      return first != null && first.hasLabel(path, start, end) ? first : null;
    }
    int wanted = hash(path, start, end);
    for (int slot = wanted; ; slot++) {
      RouteTrie child = table[slot & (table.length - 1)];
      if (child == null || (child.hash == wanted && child.hasLabel(path, start, end))) {
        return child;
      }
    }
  }

  /** Scatters labels such as r1, r2, r3, which would otherwise crowd together in the table. */
  private static int hash(String text, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    hash *= 0x9E3779B9;
    return hash ^ (hash >>> 16);
  }

  private boolean hasLabel(String path, int start, int end) {
    boolean same = label.length == end - start;
    for (int i = 0; same && i < label.length; i++) {
      same = label[i] == path.charAt(start + i);
    }
    return same;
  }

  /** A route that no other beats for the request, or null. */
  @Nullable Route best(String path, Question question) {
    return walk(path, 0, question, null, null, null);
  }

  /** A route to another handler that suits the request as well as the best does, or null. */
  @Nullable Route rival(Route best, String path, Question question) {
    Route second = walk(path, 0, question, null, best, null);
    return second != null && second.compare(best, question) == 0 ? second : null;
  }

  /** Every route whose pattern matches, whatever its conditions. */
  List<Route> matching(String path) {
    List<Route> found = new ArrayList<>();
    walk(path, 0, null, null, null, found);
    return found;
  }

  /**
   * Visits the routes that the rest of the path, from this slash on, can lead to. With a question
   * it returns the best so far, leaving out those to the handler of {@code except}; with a list it
   * collects them.
   */
  private @Nullable Route walk(
      String path,
      int slash,
      @Nullable Question question,
      @Nullable Route best,
      @Nullable Route except,
      @Nullable List<Route> all) {
    if (slash == path.length()) {
      best = visit(closed, path, question, best, except, all);
    } else {
      int start = slash + 1;
      int end = UrlPattern.endOf(path, start);
      RouteTrie child = literal(path, start, end);
      if (child != null) {
        best = child.walk(path, end, question, best, except, all);
      }
      if (wild != null) {
        best = wild.walk(path, end, question, best, except, all);
      }
      if (prefixed != null && prefixLengths != null) {
        for (int n = prefixLengths.previousSetBit(end - start);
            n > 0;
            n = prefixLengths.previousSetBit(n - 1)) {
          child = prefixed.literal(path, start, start + n);
          best = child == null ? best : child.walk(path, end, question, best, except, all);
        }
      }
    }
    return open == null ? best : visit(open, path, question, best, except, all);
  }

  private static @Nullable Route visit(
      @Nullable Route first,
      String path,
      @Nullable Question question,
      @Nullable Route best,
      @Nullable Route except,
      @Nullable List<Route> all) {
    for (Route route = first; route != null; route = route.next) {
      if (all != null && route.pattern.matches(path)) {
        all.add(route);
      } else if (question != null
          && (except == null || !route.sharesHandlerWith(except))
          && (best == null || route.pattern.rank() <= best.pattern.rank())
          && route.takes(path, question)
          && (best == null || route.compare(best, question) < 0)) {
        best = route;
      }
    }
    return best;
  }
}
