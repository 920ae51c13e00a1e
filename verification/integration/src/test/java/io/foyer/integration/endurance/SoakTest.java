package io.foyer.integration.endurance;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import jakarta.servlet.ServletContext;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A million mixed requests on 64 connections: all answered rightly, and nothing left behind. */
@Tag("endurance")
@Timeout(value = 20, unit = TimeUnit.MINUTES)
class SoakTest {
  private static final int CONNECTIONS = 64;
  private static final int ROUNDS = 10;
  private static final int REQUESTS_A_ROUND =
      Integer.getInteger("soak.requests", 1_000_000) / ROUNDS;

  /** Less than three bytes a request, after the first round has filled the pools and caches. */
  private static final long MOST_GROWTH_KB = 2048;

  private final AtomicInteger numbers = new AtomicInteger();

  @Test
  void jettyAnswersRightlyAndKeepsNothing() throws Exception {
    soak(TestServer.JETTY);
  }

  @Test
  void tomcatAnswersRightlyAndKeepsNothing() throws Exception {
    soak(TestServer.TOMCAT);
  }

  private void soak(TestServer server) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
    try (RunningApp app = server.start(Mixed.class)) {
      List<Visitor> visitors = Stream.generate(() -> new Visitor(app)).limit(CONNECTIONS).toList();
      List<Long> heap = new ArrayList<>();
      for (int round = 1; round <= ROUNDS; round++) {
        int share = round * REQUESTS_A_ROUND / CONNECTIONS;
        for (Future<Void> done :
            threads.invokeAll(visitors.stream().map(each -> upTo(share, each)).toList())) {
          done.get();
        }
        heap.add(kilobytesInUse());
      }
      List<Path> files =
          filesLeftIn((File) app.servletContext().getAttribute(ServletContext.TEMPDIR));
      System.out.printf(
          "%s: %d requests, heap after each round %s kB, temporary files %s%n",
          server, visitors.stream().mapToInt(Visitor::requests).sum(), heap, files);

      assertThat(heap.get(ROUNDS - 1) - heap.get(0)).isLessThan(MOST_GROWTH_KB);
      assertThat(files).isEmpty();
    } finally {
      threads.shutdownNow();
    }
  }

  private Callable<Void> upTo(int requests, Visitor visitor) {
    return () -> {
      try (visitor) {
        while (visitor.requests() < requests) {
          int number = numbers.incrementAndGet();
          visitor.visit(number % Visitor.KINDS, number);
        }
      }
      return null;
    };
  }

  private static long kilobytesInUse() {
    var memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed() >> 10;
  }

  /** An upload is removed just after its response, so the last one gets a moment to go. */
  private static List<Path> filesLeftIn(File folder) throws Exception {
    for (int attempt = 0; attempt < 100 && folder.list().length > 0; attempt++) {
      Thread.sleep(100);
    }
    try (Stream<Path> tree = Files.walk(folder.toPath())) {
      return tree.filter(Files::isRegularFile).toList();
    }
  }
}
