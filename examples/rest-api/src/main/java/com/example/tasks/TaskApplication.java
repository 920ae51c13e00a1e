package com.example.tasks;

import io.foyer.jetty.FoyerServer;
import java.time.Duration;

/** Starts the service on the port that the system property {@code port} names, or on 8080. */
public final class TaskApplication {
  private TaskApplication() {}

  public static void main(String[] arguments) {
    FoyerServer server = start(Integer.getInteger("port", 8080));
    System.out.println("Serving " + server.url().resolve("tasks"));
  }

  static FoyerServer start(int port) {
    return FoyerServer.scanning(TaskApplication.class.getPackageName())
        .port(port)
        .stopTimeout(Duration.ofSeconds(2)) // Stopping waits for requests, and event streams go on.
        .start();
  }
}
