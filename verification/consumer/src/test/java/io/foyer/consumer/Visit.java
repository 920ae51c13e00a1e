package io.foyer.consumer;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** One request to a server on loopback. */
final class Visit {
  private Visit() {}

  /** Prints the status, the content type and the body on one line. */
  static void print(int port, String path) throws Exception {
    HttpRequest get = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build();
    HttpResponse<String> reply =
        HttpClient.newHttpClient().send(get, HttpResponse.BodyHandlers.ofString());
    String type = reply.headers().firstValue("Content-Type").orElse("");
    System.out.println(reply.statusCode() + " " + type + " " + reply.body());
  }
}
