package io.foyer.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.Main;

/** Runs one fork of a JMH benchmark for each combination of its parameters. */
final class Jmh {
  /** Nanoseconds and bytes allocated, for one operation. */
  record Score(JsonNode parameters, double nanos, double bytes) {
    String parameter(String name) {
      return parameters.path(name).asText();
    }
  }

  private Jmh() {}

  static List<Score> run(Peer peer, Class<?> benchmark, String... options)
      throws IOException, InterruptedException {
    Path results = Files.createTempFile("jmh", ".json");
    try {
      List<String> arguments =
          new ArrayList<>(List.of(benchmark.getName(), "-rff", results.toString()));
      arguments.addAll(
          List.of(
              "-rf json -bm avgt -tu ns -foe true -prof gc -f 1 -w 1 -i 3 -r 1".split(" ", -1)));
      arguments.addAll(List.of(options));
      Jvm.output(Jvm.of(peer, Main.class, arguments.toArray()));
      List<Score> scores = new ArrayList<>();
      for (JsonNode result : new ObjectMapper().readTree(results.toFile())) {
        scores.add(
            new Score(
                result.get("params"),
                result.at("/primaryMetric/scorePercentiles/50.0").asDouble(),
                result.at("/secondaryMetrics/gc.alloc.rate.norm/score").asDouble()));
      }
      return scores;
    } finally {
      Files.delete(results);
    }
  }
}
