package io.foyer.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the trie and the tie check with {@link ReferenceRoute}, on every request of a small
 * world.
 */
class RandomTablesTest {
  private static final int TABLES = Integer.getInteger("tables", 400);
  private static final List<String> PATHS = allPaths();
  private static final List<ReferenceRoute.Request> REQUESTS = allRequests();

  @Test
  void theTrieAgreesWithTheReferenceAndStartUpRefusesExactlyTheTablesThatTie() {
    int refused = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      List<ReferenceRoute> table = randomTable(new Random(seed));
      List<Route> routes =
          table.stream()
              .map(r -> Sample.route(r.methods(), r.path(), r.params(), r.consumes(), r.produces()))
              .toList();
      RouteTrie trie = new RouteTrie(routes);

      List<String> reports = Ties.find(routes, trie, Rivals.among(routes));
      String tie = compareLookups(table, routes, trie);

      assertThat(!reports.isEmpty())
          .as("seed %d: %s%nreference: %s%nreported: %s", seed, routes, tie, reports)
          .isEqualTo(tie != null);
      refused += tie == null ? 0 : 1;
    }
    assertThat(refused).isBetween(TABLES / 10, TABLES * 9 / 10);
  }

  /** Checks every lookup, and returns an ordinary request that ties, or null. */
  private static String compareLookups(
      List<ReferenceRoute> table, List<Route> routes, RouteTrie trie) {
    String tie = null;
    List<Pattern> regexes = table.stream().map(ReferenceRoute::regex).toList();
    Set<List<Integer>> seen = new HashSet<>();
    for (String path : PATHS) {
      List<Integer> matching =
          IntStream.range(0, table.size())
              .filter(i -> regexes.get(i).matcher(path).matches())
              .boxed()
              .toList();
      if (!trie.matching(path).stream().map(routes::indexOf).sorted().toList().equals(matching)) {
        throw new AssertionError(
            path + " in " + routes + ": " + trie.matching(path) + " instead of " + matching);
      }
      for (ReferenceRoute.Request request :
          seen.add(matching) ? REQUESTS : List.<ReferenceRoute.Request>of()) {
        List<Integer> winners = winners(table, matching, request);
        Sample sample =
            new Sample(
                request.method(), request.parameters(), request.contentType(), request.accept());
        Route best = trie.best(path, sample);
        boolean ties = best != null && best.contested && trie.rival(best, path, sample) != null;
        if ((best == null ? !winners.isEmpty() : !winners.contains(routes.indexOf(best)))
            || ties != (winners.size() > 1)) {
          throw new AssertionError(
              path + " " + request + " in " + routes + ": " + best + " instead of " + winners);
        }
        if (ties
            && winners.stream()
                .anyMatch(i -> table.get(i).askedFor().equals(request.parameters()))) {
          tie = path + " " + request;
        }
      }
    }
    return tie;
  }

  private static List<Integer> winners(
      List<ReferenceRoute> table, List<Integer> matching, ReferenceRoute.Request request) {
    List<Integer> winners = new ArrayList<>();
    int[] best = null;
    for (int i : matching) {
      if (table.get(i).accepts(request)) {
        int[] merit = table.get(i).merit(request);
        if (best == null || Arrays.compare(merit, best) < 0) {
          winners.clear();
          best = merit;
        }
        if (Arrays.equals(merit, best)) {
          winners.add(i);
        }
      }
    }
    return winners;
  }

  private static List<ReferenceRoute> randomTable(Random random) {
    List<ReferenceRoute> table = new ArrayList<>();
    for (int n = 2 + random.nextInt(14); n > 0; n--) {
      String path = segment(random, "x") + (random.nextBoolean() ? segment(random, "y") : "");
      path =
          random.nextInt(12) == 0 ? "/**" + path : path + pick(random, "", "", "", "", "/**", "/");
      if (!table.isEmpty() && random.nextInt(3) == 0) {
        path = table.get(random.nextInt(table.size())).path(); // so that conditions have to decide
      }
      table.add(
          new ReferenceRoute(
              pick(random, "GET", "GET", "POST", "GET POST", "HEAD", ""),
              path,
              pick(random, "", "", "", "", "p", "q", "!p", "p=1"),
              pick(random, "", "", "", "", "", "text/csv", "text/csv text/xml", "text/*"),
              pick(random, "", "", "", "", "", "text/csv", "text/xml", "text/csv text/xml")));
    }
    return table;
  }

  private static String segment(Random random, String variable) {
    return "/"
        + pick(
            random,
            "a",
            "a",
            "b",
            "{" + variable + "}",
            "{" + variable + "}",
            "*",
            "a*",
            "*b",
            "?");
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** One segment for each way to match the vocabulary above, three deep, and some four deep. */
  private static List<String> allPaths() {
    List<String> paths = new ArrayList<>(List.of("/"));
    List<String> level = List.of("");
    for (int depth = 0; depth < 4; depth++) {
      List<String> segments = Sample.words(depth < 3 ? "a b x ab ax xb xx" : "ab xx");
      level =
          level.stream()
              .flatMap(path -> segments.stream().map(segment -> path + "/" + segment))
              .toList();
      paths.addAll(level);
      level.stream().limit(depth < 3 ? level.size() : 0).forEach(path -> paths.add(path + "/"));
    }
    return paths;
  }

  private static List<ReferenceRoute.Request> allRequests() {
    List<ReferenceRoute.Request> requests = new ArrayList<>();
    for (String method : List.of("GET", "HEAD", "POST", "PUT")) {
      for (Map<String, String> parameters :
          List.of(
              Map.<String, String>of(),
              Map.of("p", ""),
              Map.of("p", "1"),
              Map.of("q", ""),
              Map.of("p", "", "q", ""))) {
        for (String contentType : List.of("image/png", "text/csv", "text/xml", "text/plain")) {
          for (String accept : List.of("*/*", "text/csv", "text/xml", "image/png")) {
            requests.add(new ReferenceRoute.Request(method, parameters, contentType, accept));
          }
        }
      }
    }
    return requests;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/r#/{id}",
        "/{tenant}/r#",
        "/item#-{id}",
        "/{id}.v#",
        "/r#/**",
        "/{x}/a#/p /b#/{y}/q"
      })
  void aLargeTableIsCheckedWithoutComparingItsRoutesInPairs(String shapes) {
    List<Route> routes = new ArrayList<>();
    for (int i = 10_000; i < 20_000; i++) {
      for (String shape : Sample.words(shapes)) {
        routes.add(Sample.route("GET", shape.replace("#", Integer.toString(i))));
      }
    }
    assertThat(Rivals.among(routes)).isEmpty();

    routes.add(Sample.route("GET", routes.get(77).pattern.text()));
    assertThat(Rivals.among(routes)).containsExactly(new Rivals.Pair(77, routes.size() - 1));
  }
}
