package io.foyer.benchmarks;

/** Runs the parts named, separated by commas, or {@code all}. Needs wrk and an idle machine. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    String parts = arguments[0].equals("all") ? "size,dispatch,start,routes,http" : arguments[0];
    System.out.printf(
        "Java %s, %d processors%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String part : parts.split(",", -1)) {
      switch (part) {
        case "size" -> Size.report();
        case "dispatch" -> Dispatch.report();
        case "start" -> ColdStart.report();
        case "routes" -> ManyRoutes.report();
        case "http" -> Throughput.report();
        default ->
            throw new IllegalArgumentException(
                "There is no part \""
                    + part
                    + "\". Choose from size, dispatch, start, routes and http.");
      }
    }
  }
}
