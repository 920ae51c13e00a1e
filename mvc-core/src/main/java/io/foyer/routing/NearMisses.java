package io.foyer.routing;

import io.foyer.core.internal.Settings;
import io.foyer.core.internal.Suggestions;
import io.foyer.http.MediaType;
import io.foyer.path.Segment;
import io.foyer.path.UrlPattern;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the routes that a request nearly matched, and says why each missed. */
final class NearMisses {
  private static final int MOST = 5;
  private static final int MOST_EDITS = 2;
  private static final int LONGEST_PATH = 500;

  private final RouteTrie trie;
  private final Map<Route, String> reasons = new LinkedHashMap<>();

  private NearMisses(RouteTrie trie) {
    this.trie = trie;
  }

  /**
   * The nearest first. It takes a few lookups and at most one pass over the routes.
   *
   * @param mount the context path with the servlet's prefix, which patterns leave out
   */
  static List<String> of(
      List<Route> routes, RouteTrie trie, String path, String mount, Question question) {
    NearMisses misses = new NearMisses(trie);
    if (path.length() <= LONGEST_PATH) {
      List<Route> matching = trie.matching(path);
      for (Route route : matching) {
        if (!route.conditions.accept(question)) {
          misses.reasons.put(route, unmet(route.conditions, question));
        }
      }
      misses.varyEnd(path);
      misses.varyStart(path, mount);
      if (matching.stream().allMatch(route -> route.pattern.isOpen())) {
        misses.varySpelling(path, routes);
      }
    }
    return misses.reasons.entrySet().stream()
        .limit(MOST)
        .map(miss -> miss.getKey() + " (" + miss.getKey().name() + "): " + miss.getValue())
        .toList();
  }

  private static String unmet(RouteConditions conditions, Question question) {
    FieldRule rule = conditions.unmetField(question);
    if (!conditions.acceptVerb(question)) {
      List<String> verb = Verbs.names(question.verb);
      return "it does not take " + (verb.isEmpty() ? "this method" : verb.get(0));
    } else if (!conditions.acceptBody(question)) {
      return "the Content-Type is "
          + Objects.requireNonNullElse(question.header("Content-Type"), "missing");
    } else if (rule == null) {
      return "the request accepts only " + MediaType.toString(question.acceptable());
    }
    return "the "
        + (rule.isHeader() ? "header" : "parameter")
        + " condition "
        + rule.text()
        + " does not hold";
  }

  private void varyEnd(String path) {
    int dot = path.lastIndexOf('.');
    if (path.length() > 1 && path.endsWith("/")) {
      tryPath(
          path,
          path.substring(0, path.length() - 1),
          "the request has a trailing slash; see " + Settings.TRAILING_SLASH);
    } else {
      tryPath(path, path + "/", "the request lacks the trailing slash");
    }
    if (dot > path.lastIndexOf('/')) {
      tryPath(path, path.substring(0, dot), "the request ends in " + path.substring(dot));
    }
  }

  private void varyStart(String path, String mount) {
    for (int from = 0; from < mount.length(); from = UrlPattern.endOf(mount, from + 1)) {
      String prefix = mount.substring(from);
      tryPath(
          path,
          prefix + path,
          "the pattern repeats "
              + prefix
              + ", which belongs to the context path or servlet mapping");
    }
    int second = path.indexOf('/', 1);
    if (second > 0 && second < path.length() - 1) {
      tryPath(
          path,
          path.substring(second),
          "the request has an extra "
              + path.substring(0, second)
              + "; the application is at "
              + mount
              + "/");
    }
  }

  private void tryPath(String path, String variant, String reason) {
    for (Route route : trie.matching(variant)) {
      if (!route.pattern.matches(path)) {
        reasons.putIfAbsent(route, reason);
      }
    }
  }

  private void varySpelling(String path, List<Route> routes) {
    String[] segments = path.substring(1).split("/", -1);
    Map<Route, String> similar = new LinkedHashMap<>();
    for (int i = 0; i < routes.size() && reasons.size() < MOST; i++) {
      Route route = routes.get(i);
      String corrected = respell(segments, route.pattern);
      if (corrected == null || corrected.equals(path) || !route.pattern.matches(corrected)) {
        continue;
      }
      if (corrected.equalsIgnoreCase(path)) {
        reasons.putIfAbsent(route, "the letter case differs");
      } else if (similar.size() < MOST) {
        similar.put(route, "the path is similar; did you mean " + corrected + "?");
      }
    }
    similar.forEach(reasons::putIfAbsent);
  }

  /** The path with the literal segments of the pattern, or null if that is too great a change. */
  private static @Nullable String respell(String[] segments, UrlPattern pattern) {
    if (pattern.isOpen() ? segments.length < pattern.depth() : segments.length != pattern.depth()) {
      return null;
    }
    String[] corrected = segments.clone();
    int edits = 0;
    for (int i = 0; i < pattern.depth(); i++) {
      if (pattern.segment(i).kind() == Segment.Kind.LITERAL) {
        String literal = pattern.segment(i).prefix();
        if (!literal.equalsIgnoreCase(segments[i])) {
          int allowed = Math.min(MOST_EDITS - edits, literal.length() / 3);
          int distance = Math.abs(literal.length() - segments[i].length());
          distance = distance > allowed ? distance : Suggestions.distance(literal, segments[i]);
          if (distance > allowed) {
            return null;
          }
          edits += distance;
        }
        corrected[i] = literal;
      }
    }
    return "/" + String.join("/", corrected);
  }
}
