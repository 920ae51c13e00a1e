package io.foyer.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The size of each framework's main jar with the jars that it requires. */
final class Size {
  private Size() {}

  static void report() throws IOException {
    double foyer = kilobytes(Peer.FOYER, "(mvc-core|asm|slf4j-api)-\\d.*\\.jar");
    double spring = kilobytes(Peer.SPRING, "(spring|micrometer|commons-logging|jspecify)-.*\\.jar");
    new Table("Kilobytes of required jars", "Foyer", "Spring MVC", "Spring ÷ Foyer")
        .row(foyer, spring, spring / foyer);
  }

  private static double kilobytes(Peer peer, String jars) throws IOException {
    long bytes = 0;
    for (String entry : peer.classPath()) {
      Path file = Path.of(entry);
      bytes += file.getFileName().toString().matches(jars) ? Files.size(file) : 0;
    }
    return bytes / 1000.0;
  }
}
