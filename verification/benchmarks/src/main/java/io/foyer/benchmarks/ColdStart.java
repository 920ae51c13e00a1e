package io.foyer.benchmarks;

import io.foyer.benchmarks.memory.MemoryContainer;
import io.foyer.benchmarks.memory.MemoryRequest;
import io.foyer.benchmarks.memory.MemoryResponse;
import jakarta.servlet.Servlet;
import java.util.ArrayList;
import java.util.List;

/** How long a new JVM takes to make and initialize the servlet, and then to answer with JSON. */
final class ColdStart {
  private static final int ROUNDS = 11;

  private ColdStart() {}

  public static void main(String[] arguments) throws Exception {
    MemoryContainer container = new MemoryContainer();
    MemoryRequest request = Workload.JSON.request();
    MemoryResponse response = new MemoryResponse();
    Peer peer = Peer.valueOf(arguments[0]);
    long start = System.nanoTime();
    Servlet servlet = container.start(peer.application().get());
    long started = System.nanoTime();
    servlet.service(request, response);
    long answered = System.nanoTime();
    Workload.JSON.check(response);
    System.out.println((started - start) / 1e6 + " " + (answered - start) / 1e6);
  }

  static void report() throws Exception {
    List<String> moments = List.of("construction and `init`", "until the first JSON response");
    Samples millis = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      for (Peer peer : Peer.values()) {
        String[] times = Jvm.output(Jvm.of(peer, ColdStart.class, peer)).split(" ", -1);
        for (int i = 0; i < times.length; i++) {
          millis.add(Double.parseDouble(times[i]), peer, moments.get(i));
        }
      }
    }
    Table table =
        new Table(
            "Milliseconds in a cold JVM",
            "",
            "Foyer",
            "Spring MVC",
            "Javalin",
            "Servlet",
            "Spring ÷ Foyer");
    for (String moment : moments) {
      List<Object> row = new ArrayList<>(List.of(moment));
      for (Peer peer : Peer.values()) {
        row.add(millis.median(peer, moment));
      }
      row.add(millis.median(Peer.SPRING, moment) / millis.median(Peer.FOYER, moment));
      table.row(row.toArray());
    }
  }
}
