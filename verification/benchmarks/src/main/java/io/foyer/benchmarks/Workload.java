package io.foyer.benchmarks;

import io.foyer.benchmarks.memory.MemoryRequest;
import io.foyer.benchmarks.memory.MemoryResponse;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A request, and the answer that every peer must give before it is measured. */
public enum Workload {
  TEXT("GET", "/text", null, "", "200 text/plain Hello, World!"),
  QUERY(
      "GET",
      "/items/42?name=tea",
      null,
      "",
      "200 application/json {\"id\":42,\"name\":\"tea\",\"quantity\":1}"),
  JSON(
      "POST",
      "/items",
      "application/json",
      "{\"id\":7,\"name\":\"green tea\",\"quantity\":2}",
      "200 application/json {\"id\":7,\"name\":\"green tea\",\"quantity\":3}"),
  FORM(
      "POST",
      "/signup",
      "application/x-www-form-urlencoded",
      "name=Ada+Lovelace&email=ada%40example.org&age=36&subscribed=true",
      "200 text/plain Welcome");

  final String method;
  final String target;
  final @Nullable String contentType;
  final String body;
  private final String answer;

  Workload(String method, String target, @Nullable String contentType, String body, String answer) {
    this.method = method;
    this.target = target;
    this.contentType = contentType;
    this.body = body;
    this.answer = answer;
  }

  MemoryRequest request() {
    return new MemoryRequest(method, URI.create(target), contentType, body);
  }

  void check(MemoryResponse response) {
    check(response.getStatus(), String.valueOf(response.getContentType()), response.text());
  }

  void check(int status, String type, String text) {
    String given = status + " " + type.split(";", 2)[0] + " " + text;
    if (!given.equals(answer)) {
      throw new IllegalStateException(this + " was answered with " + given + ", not " + answer);
    }
  }
}
