package io.foyer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Requests a second of plain text over loopback, by wrk. The peers take short turns, and each turn
 * is compared with the servlet's of the same round, so that the machine's drift cancels out.
 */
final class Throughput {
  private static final int SERVERS = 3;
  private static final int ROUNDS = 7;
  private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");

  private final Samples samples = new Samples();

  private Throughput() {}

  static void report() throws Exception {
    Throughput throughput = new Throughput();
    for (int i = 0; i < SERVERS; i++) {
      throughput.onNewServers();
    }
    Table table =
        new Table("Plain text over HTTP", "Peer", "Requests a second", "Share of the servlet's");
    for (Peer peer : Peer.values()) {
      table.row(
          peer,
          throughput.samples.median(peer, "rate"),
          throughput.samples.medianAndRange("%.2f", peer, "share"));
    }
  }

  private void onNewServers() throws Exception {
    List<Process> servers = new ArrayList<>();
    try {
      Map<Peer, URI> addresses = new EnumMap<>(Peer.class);
      for (Peer peer : Peer.values()) {
        Process server = Jvm.of(peer, JettyServer.class, peer).start();
        servers.add(server);
        URI address = URI.create("http://127.0.0.1:" + server.inputReader(UTF_8).readLine());
        checkAnswers(address);
        rate(address, 20);
        addresses.put(peer, address);
      }
      for (int round = 0; round < ROUNDS; round++) {
        takeTurns(addresses, round);
      }
    } finally {
      servers.forEach(Process::destroy);
    }
  }

  private void takeTurns(Map<Peer, URI> addresses, int round) throws Exception {
    List<Map.Entry<Peer, URI>> order = new ArrayList<>(addresses.entrySet());
    Collections.rotate(order, round);
    Samples rates = new Samples();
    for (Map.Entry<Peer, URI> turn : order) {
      rates.add(rate(turn.getValue(), 2), turn.getKey());
    }
    for (Peer peer : Peer.values()) {
      samples.add(rates.median(peer), peer, "rate");
      samples.add(rates.median(peer) / rates.median(Peer.SERVLET), peer, "share");
    }
  }

  private static void checkAnswers(URI address) throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    for (Workload workload : Workload.values()) {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(address.resolve(workload.target))
              .method(workload.method, HttpRequest.BodyPublishers.ofString(workload.body));
      if (workload.contentType != null) {
        request.header("Content-Type", workload.contentType);
      }
      HttpResponse<String> response =
          client.send(request.build(), HttpResponse.BodyHandlers.ofString());
      workload.check(
          response.statusCode(),
          response.headers().firstValue("Content-Type").orElse(""),
          response.body());
    }
  }

  private static double rate(URI address, int seconds) throws Exception {
    String url = address.resolve(Workload.TEXT.target).toString();
    String output =
        Jvm.output(
            new ProcessBuilder("wrk", "-t1", "-c32", "-d" + seconds, "-H", "Accept: */*", url));
    Matcher rate = RATE.matcher(output);
    if (!rate.find() || output.contains("Non-2xx")) {
      throw new IllegalStateException("wrk saw failures:\n" + output);
    }
    return Double.parseDouble(rate.group(1));
  }
}
