package io.foyer.benchmarks;

import io.foyer.benchmarks.foyer.Application;
import io.foyer.benchmarks.memory.MemoryContainer;
import io.foyer.routing.Lookup;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/** How lookup and start-up grow with the number of routes. */
final class ManyRoutes {
  private static final int ROUNDS = 3;
  private static final int ROUTES_A_CLASS = 50;
  private static final Path GENERATED = Path.of("target", "routes");

  private ManyRoutes() {}

  /** Prints the milliseconds of the first start in this JVM, and the mean of later ones. */
  public static void main(String[] arguments) throws Exception {
    try (var loader = new URLClassLoader(new URL[] {GENERATED.toUri().toURL()})) {
      Class<?>[] controllers = new Class<?>[Integer.parseInt(arguments[0]) / ROUTES_A_CLASS];
      for (int i = 0; i < controllers.length; i++) {
        controllers[i] = loader.loadClass("Routes" + i);
      }
      double cold = start(controllers);
      // Either size plans as many routes to warm up, and then as many again.
      int starts = 100_000 / (controllers.length * ROUTES_A_CLASS);
      double warm = 0;
      for (int i = -starts; i < starts; i++) {
        double millis = start(controllers);
        warm += i < 0 ? 0 : millis / starts;
      }
      System.out.println(cold + " " + warm);
    }
  }

  private static double start(Class<?>[] controllers) throws ServletException {
    MemoryContainer container = new MemoryContainer();
    long start = System.nanoTime();
    container.start(Application.serving(controllers));
    return (System.nanoTime() - start) / 1e6;
  }

  static void report() throws Exception {
    generate(10_000);
    Samples samples = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      for (int routes : List.of(1_000, 10_000)) {
        String[] times = Jvm.output(Jvm.of(Peer.FOYER, ManyRoutes.class, routes)).split(" ", -1);
        samples.add(Double.parseDouble(times[0]), "cold", routes);
        samples.add(Double.parseDouble(times[1]), "warm", routes);
      }
      for (Jmh.Score score : Jmh.run(Peer.FOYER, Lookup.class, "-wi", "2")) {
        samples.add(score.nanos(), score.parameter("shape"));
      }
    }
    Table table = new Table("Many routes", "Measure", "Few", "Many", "Many ÷ few");
    double few = samples.median("10/10");
    compare(table, "ns a lookup among 10 and 10,000, ten in use", few, samples.median("10/10000"));
    compare(
        table, "ns a lookup among 10 and 10,000, all in use", few, samples.median("10000/10000"));
    for (String jvm : List.of("cold", "warm")) {
      compare(
          table,
          "ms to start 1,000 and 10,000, " + jvm + " JVM",
          samples.median(jvm, 1_000),
          samples.median(jvm, 10_000));
    }
  }

  private static void compare(Table table, String measure, double few, double many) {
    table.row(measure, few, many, many / few);
  }

  private static void generate(int routes) throws IOException {
    StringBuilder source = new StringBuilder("import io.foyer.annotation.*;\n");
    for (int route = 0; route < routes; ) {
      source.append("@RestController class Routes").append(route / ROUTES_A_CLASS).append(" {\n");
      for (int end = route + ROUTES_A_CLASS; route < end; route++) {
        source.append(
            "@GetMapping(\"%s\") String m%d(@PathVariable long id, @PathVariable String part) { return part; }%n"
                .formatted(Lookup.pattern(route), route));
      }
      source.append("}\n");
    }
    Path file =
        Files.writeString(Files.createDirectories(GENERATED).resolve("Routes.java"), source);
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-parameters", "-proc:none", file.toString())
        != 0) {
      throw new IOException(file + " does not compile");
    }
  }
}
