package io.foyer.benchmarks;

import jakarta.servlet.Servlet;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What is compared. Each runs without the others' libraries, which it might detect and use. */
public enum Peer {
  FOYER("mvc-core|mvc-json|/ow2/|/fasterxml/"),
  SPRING(
      "/springframework/|/micrometer/|commons-logging|jspecify|/tools/jackson/|jackson-annotations"),
  JAVALIN("/javalin/|/jetbrains/|/ee10/|/fasterxml/jackson/core/"),
  SERVLET("/fasterxml/jackson/core/");

  private final String libraries;

  Peer(String libraries) {
    this.libraries = libraries;
  }

  /** The peer's application. Loading it loads nothing of the framework yet. */
  @SuppressWarnings("unchecked")
  Supplier<Servlet> application() throws ReflectiveOperationException {
    String name =
        getClass().getPackageName() + "." + name().toLowerCase(Locale.ROOT) + ".Application";
    return Class.forName(name).asSubclass(Supplier.class).getConstructor().newInstance();
  }

  /** This JVM's class path, less what only other peers need. */
  List<String> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> owns(entry) || Stream.of(values()).noneMatch(peer -> peer.owns(entry)))
        .toList();
  }

  private boolean owns(String entry) {
    return Pattern.compile(libraries).matcher(entry.replace('\\', '/')).find();
  }
}
