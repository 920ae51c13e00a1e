package io.foyer.jetty;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Finds tag library descriptors in the jars and folders of a class loader. Jetty looks only in
 * {@code WEB-INF}, where an application started from {@code main} has nothing.
 */
final class TagLibraries {
  private TagLibraries() {}

  static Collection<URL> on(ClassLoader loader) throws IOException {
    Set<String> places = new LinkedHashSet<>();
    // Not every jar has an entry for the folder, and a folder of classes has no manifest.
    for (String name : List.of("META-INF/", "META-INF/MANIFEST.MF")) {
      for (URL url : Collections.list(loader.getResources(name))) {
        places.add(url.toString().replaceFirst("META-INF(/.*)?$", ""));
      }
    }
    List<URL> found = new ArrayList<>();
    for (String place : places) {
      if (place.startsWith("file:")) {
        inFolder(Path.of(URI.create(place + "META-INF")), found);
      } else if (place.startsWith("jar:file:") && place.indexOf("!/") == place.length() - 2) {
        inJar(place, found);
      }
    }
    return found;
  }

  private static void inFolder(Path folder, List<URL> found) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".tld")).toList()) {
        found.add(file.toUri().toURL());
      }
    }
  }

  private static void inJar(String place, List<URL> found) throws IOException {
    try (JarFile jar =
        new JarFile(
            new File(URI.create(place.substring("jar:".length(), place.length() - 2))), false)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith("META-INF/") && entry.getName().endsWith(".tld")) {
          found.add(URI.create(place + entry.getName().replace(" ", "%20")).toURL());
        }
      }
    }
  }
}
