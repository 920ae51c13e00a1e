package io.foyer.benchmarks;

import io.foyer.benchmarks.memory.MemoryContainer;
import io.foyer.benchmarks.memory.MemoryRequest;
import io.foyer.benchmarks.memory.MemoryResponse;
import jakarta.servlet.Servlet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The time and allocation of {@code service()}. All four workloads run before one is measured, so
 * that the compiler cannot specialise the framework for a single route.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Dispatch {
  private static final int ROUNDS = 3;

  @Param public Peer peer;
  @Param public Workload workload;

  private final MemoryResponse response = new MemoryResponse();
  private Servlet servlet;
  private MemoryRequest request;

  @Setup
  public void start() throws Exception {
    servlet = new MemoryContainer().start(peer.application().get());
    Workload[] all = Workload.values();
    List<MemoryRequest> requests = Stream.of(all).map(Workload::request).toList();
    for (int i = 0; i < 100_000; i++) {
      request = requests.get(i % all.length);
      service();
      all[i % all.length].check(response);
    }
    request = requests.get(List.of(all).indexOf(workload));
  }

  @Benchmark
  public int service() throws Exception {
    request.reset();
    response.reset();
    servlet.service(request, response);
    return response.length();
  }

  static void report() throws Exception {
    Samples nanos = new Samples();
    Samples bytes = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      for (Peer peer : Peer.values()) {
        for (Jmh.Score score : Jmh.run(peer, Dispatch.class, "-wi", "5", "-p", "peer=" + peer)) {
          nanos.add(score.nanos(), peer, Workload.valueOf(score.parameter("workload")));
          bytes.add(score.bytes(), peer, Workload.valueOf(score.parameter("workload")));
        }
      }
    }
    print("Nanoseconds a dispatch", nanos);
    print("Bytes allocated a dispatch", bytes);
  }

  private static void print(String title, Samples samples) {
    Table table =
        new Table(title, "Workload", "Foyer", "Spring MVC", "Javalin", "Servlet", "Spring ÷ Foyer");
    double product = 1;
    for (Workload each : Workload.values()) {
      List<Object> row = new ArrayList<>(List.of(each));
      for (Peer peer : Peer.values()) {
        row.add(samples.median(peer, each));
      }
      double ratio = samples.median(Peer.SPRING, each) / samples.median(Peer.FOYER, each);
      product *= ratio;
      row.add(ratio);
      table.row(row.toArray());
    }
    table.row("geometric mean", "", "", "", "", Math.pow(product, 1.0 / Workload.values().length));
  }
}
