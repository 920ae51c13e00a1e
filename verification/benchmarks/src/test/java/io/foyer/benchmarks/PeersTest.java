package io.foyer.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.foyer.benchmarks.memory.MemoryContainer;
import io.foyer.benchmarks.memory.MemoryResponse;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PeersTest {
  @ParameterizedTest
  @EnumSource
  void everyPeerGivesTheSameAnswers(Peer peer) throws Exception {
    Servlet servlet = new MemoryContainer().start(peer.application().get());
    for (Workload workload : Workload.values()) {
      MemoryResponse response = new MemoryResponse();
      servlet.service(workload.request(), response);
      assertThatNoException().isThrownBy(() -> workload.check(response));
    }
  }

  @Test
  void foyerAndSpringRunTheSameCode() throws Exception {
    for (String file : List.of("Shop.java", "Application.java")) {
      assertThat(code("foyer", file)).isEqualTo(code("spring", file));
    }
  }

  private static List<String> code(String peer, String file) throws IOException {
    return Files.readAllLines(Path.of("src/main/java/io/foyer/benchmarks", peer, file)).stream()
        .filter(line -> !line.startsWith("import ") && !line.startsWith("package "))
        .toList();
  }
}
