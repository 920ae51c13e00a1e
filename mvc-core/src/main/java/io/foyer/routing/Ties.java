package io.foyer.routing;

import io.foyer.core.internal.LogText;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import io.foyer.path.Overlap;
import io.foyer.path.UrlPattern;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reports routes that a request matches equally well. A tie is shown, never guessed: the check
 * makes up requests for two rivals and looks each one up, since a third route may settle the
 * matter.
 */
final class Ties {
  private static final Logger log = LoggerFactory.getLogger(Ties.class);

  private Ties() {}

  /** Describes the ties on ordinary requests, and marks the routes that others could tie on. */
  static List<String> find(List<Route> routes, RouteTrie trie, List<Rivals.Pair> pairs) {
    int longest = 0;
    for (Route route : routes) {
      longest = Math.max(longest, route.pattern.size() + 1);
    }
    Map<Integer, String> reports = new TreeMap<>();
    for (Rivals.Pair pair : pairs) {
      Route a = routes.get(pair.earlier());
      Route b = routes.get(pair.later());
      a.contested = true;
      b.contested = true;
      String request = reports.containsKey(pair.later()) ? null : tyingRequest(a, b, trie, longest);
      if (request != null) {
        reports.put(pair.later(), report(request, a, b) + "\n" + remedy(a.pattern, b.pattern));
      }
    }
    return List.copyOf(reports.values());
  }

  private static @Nullable String tyingRequest(Route a, Route b, RouteTrie trie, int longest) {
    if (!Probe.satisfiesBoth(a.conditions, b.conditions)) {
      return null;
    }
    Set<String> paths = null;
    for (Probe probe : Probe.acceptedBy(a.conditions, b.conditions)) {
      if (a.compare(b, probe) != 0) {
        continue;
      }
      paths = paths != null ? paths : Overlap.examples(a.pattern, b.pattern, longest);
      if (paths.isEmpty()
          && a.pattern.narrowings() > 0
          && Overlap.isSameShape(a.pattern, b.pattern)) {
        return probe.describe(a.pattern.text()); // no example found, but whatever matches will tie
      }
      for (String path : paths) {
        Route best = trie.best(path, probe);
        if (best != null && best.compare(a, probe) == 0) {
          return probe.describe(path);
        }
      }
    }
    return null;
  }

  /** The failure for a real request that ties: 400 if it asks for two things at once, else 500. */
  static ResponseStatusException failure(String request, Route a, Route b) {
    String report = report(LogText.of(request), a, b);
    if (Probe.satisfiesBoth(a.conditions, b.conditions)) {
      log.error("{}", report);
      return new ResponseStatusException(HttpStatus.INTERNAL_SERVER_ERROR);
    }
    log.warn("{}", report);
    return new ResponseStatusException(
        HttpStatus.BAD_REQUEST,
        "The request meets the conditions of two handlers at once: "
            + fields(a)
            + " and "
            + fields(b)
            + ".");
  }

  private static String fields(Route route) {
    return route.conditions.fields().stream().map(FieldRule::text).toList().toString();
  }

  private static String report(String request, Route a, Route b) {
    String first = a.place();
    String second = b.place();
    int width = Math.max(first.length(), second.length()) + 2;
    return request
        + " matches two handlers equally well:"
        + ("\n  " + first + " ".repeat(width - first.length()) + a)
        + ("\n  " + second + " ".repeat(width - second.length()) + b);
  }

  private static String remedy(UrlPattern a, UrlPattern b) {
    for (String name : a.text().equals(b.text()) ? List.<String>of() : a.variableNames()) {
      if (a.text().contains("{" + name + "}")) {
        return "Change one path, or narrow one, for example {" + name + ":\\d+}.";
      }
    }
    return "Change one path, or tell them apart by method, params, headers, consumes or produces.";
  }
}
