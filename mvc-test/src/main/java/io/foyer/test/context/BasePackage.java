package io.foyer.test.context;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;

/** Finds the package that all classes of an application's module share. */
final class BasePackage {
  private BasePackage() {}

  /**
   * The base package around a class. A class of the tests leads to the main classes of the same
   * package; if there are none, or they are in a jar, the answer is the class's own package.
   */
  static String of(Class<?> anchor, Class<?> test) {
    String own = anchor.getPackageName();
    try {
      String tests = test.getProtectionDomain().getCodeSource().getLocation().toString();
      for (URL found :
          Collections.list(anchor.getClassLoader().getResources(own.replace('.', '/')))) {
        if (!own.isEmpty()
            && found.getProtocol().equals("file")
            && !found.toString().startsWith(tests)) {
          return widest(own, Path.of(found.toURI()));
        }
      }
      return own;
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(
          "Cannot look for the application around " + own + ": " + e, e);
    }
  }

  /**
   * The outermost package above this one, or itself, that holds classes beside the way down to it.
   */
  private static String widest(String name, Path folder) throws IOException {
    String base = name;
    Path child = folder;
    for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      Path known = child;
      child = requireNonNull(child.getParent());
      try (Stream<Path> files = Files.walk(child)) {
        if (files.anyMatch(file -> file.toString().endsWith(".class") && !file.startsWith(known))) {
          base = name.substring(0, dot);
        }
      }
    }
    return base;
  }
}
