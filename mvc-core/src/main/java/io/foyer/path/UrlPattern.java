package io.foyer.path;

import io.foyer.core.internal.Mistake;
import io.foyer.dispatch.internal.MatchedPattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern for canonical paths. The path {@code /a/} has two segments, the second of them empty,
 * and the empty path counts as {@code /}.
 */
public final class UrlPattern implements MatchedPattern {
  private final String text;
  private final Segment[] segments;
  private final List<String> variableNames;

  /** The index of the first open segment; without one, the number of segments. */
  private final int firstOpen;

  private final int narrowings;
  private final long rank;

  /** Reads a pattern, adding its leading slash if that is missing, or throws a {@link Mistake}. */
  public static UrlPattern parse(String text) {
    try {
      return new UrlPattern(text.startsWith("/") ? text : "/" + text);
    } catch (Mistake clause) {
      throw new Mistake("\"" + text + "\" is not a path pattern: " + clause.getMessage() + ".");
    }
  }

  private UrlPattern(String text) {
    this.text = text;
    segments = split(text);
    int open = 0;
    while (open < segments.length && segments[open].kind != Segment.Kind.OPEN) {
      open++;
    }
    firstOpen = open;
    variableNames = checkedNames();
    int narrowed = 0;
    long cost = 0;
    long length = 0;
    boolean literal = true;
    for (Segment segment : segments) {
      narrowed += segment.kind == Segment.Kind.REGEX ? 1 : 0;
      cost += segment.cost();
      length += 1 + segment.length();
      literal &= segment.kind == Segment.Kind.LITERAL;
    }
    narrowings = narrowed;
    long shortness = Integer.MAX_VALUE - length;
    rank = literal ? 0 : isOpen() ? 1L << 62 | shortness << 31 | cost : cost << 31 | shortness;
  }

  private static Segment[] split(String text) {
    List<Segment> segments = new ArrayList<>();
    for (int from = 1, i = 1; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) == '/') {
        segments.add(Segment.parse(text.substring(from, i)));
        from = i + 1;
      } else if (text.charAt(i) == '{') {
        i = Segment.closingBrace(text, i);
      }
    }
    return segments.toArray(new Segment[0]);
  }

  /** Each variable must have one place, counted from the start or from the end of the path. */
  private List<String> checkedNames() {
    int lastOpen = segments.length - 1;
    while (lastOpen > firstOpen && segments[lastOpen].kind != Segment.Kind.OPEN) {
      lastOpen--;
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < segments.length; i++) {
      for (String name : segments[i].names) {
        if (names.contains(name)) {
          throw new Mistake("it has the variable \"" + name + "\" twice");
        } else if (!name.isEmpty() && firstOpen < lastOpen && firstOpen <= i && i <= lastOpen) {
          throw new Mistake("with ** more than once, \"" + name + "\" has no certain place");
        } else if (!name.isEmpty()) {
          names.add(name);
        }
      }
    }
    return List.copyOf(names);
  }

  /** The index of the slash that ends the segment at {@code start}, or the length of the path. */
  public static int endOf(String path, int start) {
    int slash = path.indexOf('/', start);
    return slash < 0 ? path.length() : slash;
  }

  public boolean matches(String path) {
    if (path.isEmpty()) {
      return matches("/");
    }
    int next = 0;
    int afterOpen = -1;
    int retry = 0;
    for (int slash = 0; slash < path.length(); ) {
      int end = endOf(path, slash + 1);
      if (next < segments.length && segments[next].kind == Segment.Kind.OPEN) {
        if (++next == segments.length) {
          return true;
        }
        afterOpen = next;
        retry = slash;
      } else if (next < segments.length && takes(next, path, slash + 1, end)) {
        next++;
        slash = end;
      } else if (afterOpen >= 0) {
        next = afterOpen;
        retry = endOf(path, retry + 1);
        slash = retry;
      } else {
        return false;
      }
    }
    while (next < segments.length && segments[next].kind == Segment.Kind.OPEN) {
      next++;
    }
    return next == segments.length;
  }

  /** Only the last segment of a pattern can take the nothing after a trailing slash. */
  private boolean takes(int index, String path, int start, int end) {
    return (start < end || index == segments.length - 1)
        && segments[index].matches(path, start, end);
  }

  /** Whether this surely matches every path that the other does. False means "perhaps not". */
  public boolean covers(UrlPattern other) {
    if (other.isLiteral()) {
      return matches(other.text);
    }
    boolean endsAlike =
        isOpen() ? firstOpen == segments.length - 1 : other.segments.length == segments.length;
    boolean covers = endsAlike && other.firstOpen >= firstOpen;
    for (int i = 0; covers && i < firstOpen; i++) {
      Segment mine = segments[i];
      Segment theirs = other.segments[i];
      covers =
          theirs.kind == Segment.Kind.LITERAL
              ? takes(i, theirs.prefix(), 0, theirs.prefix().length())
              : (mine.isStar() || mine.kind == Segment.Kind.VARIABLE)
                  && (!theirs.isStar() || takes(i, "", 0, 0));
    }
    return covers;
  }

  /** Whether this surely matches no path that the other does. False means "perhaps some". */
  public boolean avoids(UrlPattern other) {
    if (other.isLiteral()) {
      return !matches(other.text);
    }
    boolean avoids =
        (!isOpen() && other.fewestSegments() > segments.length)
            || (!other.isOpen() && fewestSegments() > other.segments.length);
    for (int i = 0; !avoids && i < Math.min(firstOpen, other.firstOpen); i++) {
      Segment mine = segments[i];
      Segment theirs = other.segments[i];
      avoids =
          theirs.kind == Segment.Kind.LITERAL
              ? !mine.matches(theirs.prefix())
              : mine.kind == Segment.Kind.LITERAL && !theirs.matches(mine.prefix());
    }
    return avoids;
  }

  private int fewestSegments() {
    return isOpen() ? firstOpen : segments.length;
  }

  /**
   * Lower is more specific. Literals come first; then closed patterns by fewest wildcards, fewest
   * variables and greatest length; then open ones, for which length counts before the other two.
   */
  public long rank() {
    return rank;
  }

  /** How many segments a regular expression narrows. */
  public int narrowings() {
    return narrowings;
  }

  public boolean isLiteral() {
    return rank == 0;
  }

  /** Whether paths with different numbers of segments can match. */
  public boolean isOpen() {
    return firstOpen < segments.length;
  }

  /** The number of segments before the first open one. */
  public int depth() {
    return firstOpen;
  }

  public int size() {
    return segments.length;
  }

  public Segment segment(int index) {
    return segments[index];
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public List<String> variableNames() {
    return variableNames;
  }

  @Override
  public int segmentOf(String name) {
    for (int i = 0; i < segments.length && !name.isEmpty(); i++) {
      if (segments[i].names.contains(name)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public @Nullable String variable(String name, String path) {
    int index = segmentOf(name);
    if (index < 0) {
      return null;
    } else if (index == firstOpen) {
      return path.substring(slashBefore(index, path), slashBefore(index + 1, path));
    }
    int start = slashBefore(index, path) + 1;
    Segment segment = segments[index];
    return segment.value(segment.names.indexOf(name), path, start, endOf(path, start));
  }

  @Override
  public String pathWithin(String path) {
    int literals = 0;
    while (literals < segments.length && segments[literals].kind == Segment.Kind.LITERAL) {
      literals++;
    }
    return isLiteral()
        ? path
        : path.substring(Math.min(slashBefore(literals, path) + 1, path.length()));
  }

  /** Where a segment lies in a matching path. Those after an open one are counted from the end. */
  private int slashBefore(int index, String path) {
    int slash = index <= firstOpen ? 0 : path.length();
    for (int i = 0; index <= firstOpen && i < index; i++) {
      slash = Math.min(endOf(path, slash + 1), path.length());
    }
    for (int i = segments.length; index > firstOpen && i > index; i--) {
      slash = Math.max(path.lastIndexOf('/', slash - 1), 0);
    }
    return slash;
  }

  @Override
  public String toString() {
    return text;
  }
}
