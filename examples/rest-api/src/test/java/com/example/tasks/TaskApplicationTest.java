package com.example.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.jetty.FoyerServer;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TaskApplicationTest {
  private final HttpClient client = HttpClient.newHttpClient();

  @Test
  @Timeout(120)
  void streamsANewTaskToASubscriber() throws Exception {
    try (FoyerServer server = TaskApplication.start(0);
        Stream<String> events =
            client
                .send(
                    HttpRequest.newBuilder(server.url().resolve("tasks/events")).build(),
                    HttpResponse.BodyHandlers.ofLines())
                .body()) {
      client.send(
          HttpRequest.newBuilder(server.url().resolve("tasks"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString("{\"title\": \"Buy thé\"}"))
              .build(),
          HttpResponse.BodyHandlers.discarding());

      assertThat(events.filter(line -> !line.isEmpty()).limit(3))
          .containsExactly(
              ":subscribed",
              "event:created",
              "data: {\"id\":1,\"version\":1,\"title\":\"Buy thé\",\"due\":null,\"done\":false}");
    }
  }
}
