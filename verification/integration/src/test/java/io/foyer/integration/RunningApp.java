package io.foyer.integration;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A started application, and a client for it that keeps no cookies. */
public final class RunningApp extends Client implements AutoCloseable {
  private final ServletContext context;
  private final Path work;
  private final AutoCloseable server;

  RunningApp(int port, ServletContext context, Path work, AutoCloseable server) {
    super(port, context.getContextPath(), false);
    this.context = context;
    this.work = work;
    this.server = server;
  }

  public ServletContext servletContext() {
    return context;
  }

  /** A new client that keeps its cookies, as a browser does. It follows no redirects. */
  public Client browser() {
    return new Client(port(), context.getContextPath(), true);
  }

  @Override
  public void close() {
    try {
      server.close();
      delete(work);
    } catch (Exception failure) {
      throw new IllegalStateException("The server did not stop.", failure);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}
