package io.foyer.io;

import org.jspecify.annotations.Nullable;

/**
 * Turns a location, such as {@code classpath:a.txt} or {@code file:/srv/a.txt}, into a resource.
 */
public interface ResourceLoader {
  String CLASSPATH_URL_PREFIX = "classpath:";

  /** Returns a handle on the location, whether or not anything is there. */
  Resource getResource(String location);

  @Nullable ClassLoader getClassLoader();
}
