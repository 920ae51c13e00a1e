package io.foyer.routing;

import io.foyer.http.MediaType;
import io.foyer.path.UrlPattern;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to find a route, and nothing else. It is in this package to reach the trie. */
@NullMarked
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Lookup {
  private static final int PATHS = 1 << 14;

  /** How many routes the requests are spread over, and how many there are. */
  @Param({"10/10", "10/10000", "10000/10000"})
  public String shape;

  private final Question get = new Get();
  private final String[] paths = new String[PATHS];
  private RouteTrie trie;
  private int next;

  /** The pattern of the route with this number. All have the same length and two variables. */
  public static String pattern(int route) {
    return "/api/kind%04d/{id}/parts/{part}".formatted(route);
  }

  @Setup
  public void build() {
    int used = Integer.parseInt(shape.substring(0, shape.indexOf('/')));
    int count = Integer.parseInt(shape.substring(shape.indexOf('/') + 1));
    List<Route> routes =
        IntStream.range(0, count)
            .mapToObj(i -> new Route(UrlPattern.parse(pattern(i)), RouteConditions.ANY, i, null))
            .toList();
    trie = new RouteTrie(routes);
    Random random = new Random(1);
    for (int i = 0; i < PATHS; i++) {
      int route = random.nextInt(used) * (count / used);
      paths[i] = pattern(route).replace("{id}", "42").replace("{part}", "lid");
      if (!routes.get(route).equals(trie.best(paths[i], get))) {
        throw new IllegalStateException(paths[i] + " leads to the wrong route");
      }
    }
  }

  @Benchmark
  public @Nullable Object find() {
    return trie.best(paths[next++ & (PATHS - 1)], get);
  }

  private static final class Get extends Question {
    Get() {
      super(Verbs.GET, false);
    }

    @Override
    @Nullable String parameter(String name) {
      return null;
    }

    @Override
    @Nullable String header(String name) {
      return null;
    }

    @Override
    boolean hasBody() {
      return false;
    }

    @Override
    MediaType contentType() {
      return MediaType.APPLICATION_OCTET_STREAM;
    }

    @Override
    List<MediaType> acceptable() {
      return List.of(MediaType.ALL);
    }
  }
}
