package io.foyer.io;

import java.net.MalformedURLException;
import org.jspecify.annotations.Nullable;

/** Loads {@code classpath:} locations and URLs, and takes a bare path to be on the class path. */
public class DefaultResourceLoader implements ResourceLoader {
  private final @Nullable ClassLoader loader;

  public DefaultResourceLoader() {
    this(null);
  }

  /** Uses the given class loader; null stands for that of the thread that asks. */
  public DefaultResourceLoader(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  static @Nullable ClassLoader defaultClassLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader != null ? loader : Resource.class.getClassLoader();
  }

  @Override
  public @Nullable ClassLoader getClassLoader() {
    return loader != null ? loader : defaultClassLoader();
  }

  @Override
  public Resource getResource(String location) {
    if (location.startsWith(CLASSPATH_URL_PREFIX)) {
      return new ClassPathResource(
          location.substring(CLASSPATH_URL_PREFIX.length()), getClassLoader());
    }
    try {
      return location.indexOf(':') > 0 ? new UrlResource(location) : getResourceByPath(location);
    } catch (MalformedURLException notUrl) {
      return getResourceByPath(location);
    }
  }

  /** Resolves a location that has no prefix. */
  protected Resource getResourceByPath(String path) {
    return new ClassPathResource(path, getClassLoader());
  }
}
