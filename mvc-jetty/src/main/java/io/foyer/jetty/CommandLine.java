package io.foyer.jetty;

import java.nio.file.Path;

/** Reads the arguments of {@link FoyerServer#main}. */
final class CommandLine {
  private static final String USAGE =
      "Usage: FoyerServer WEBAPP [--port N] [--host NAME] [--context-path PATH]";

  private CommandLine() {}

  static FoyerServer.Builder read(String... arguments) {
    if (arguments.length % 2 == 0) {
      throw new IllegalArgumentException(USAGE);
    }
    FoyerServer.Builder builder = FoyerServer.deploying(Path.of(arguments[0]));
    for (int i = 1; i < arguments.length; i += 2) {
      String value = arguments[i + 1];
      switch (arguments[i]) {
        case "--port" -> builder.port(port(value));
        case "--host" -> builder.host(value);
        case "--context-path" -> builder.contextPath(value);
        default -> throw new IllegalArgumentException(arguments[i] + " is not an option. " + USAGE);
      }
    }
    return builder;
  }

  private static int port(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("A port is a number, not \"" + text + "\".", e);
    }
  }
}
