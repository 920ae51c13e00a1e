package io.foyer.test.mock;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a mock servlet context finds its files: in a folder or on the class path. */
final class WebRoot {
  private final ClassLoader loader;
  private final @Nullable Path folder;
  private final String classPathPrefix;

  WebRoot(String base, ClassLoader loader) {
    this.loader = loader;
    String name = base.replaceFirst("^(file|classpath):", "");
    boolean onDisk =
        base.startsWith("file:")
            || (!base.startsWith("classpath:")
                && !name.isEmpty()
                && Files.isDirectory(Path.of(name)));
    this.folder = onDisk ? Path.of(name).toAbsolutePath().normalize() : null;
    this.classPathPrefix = name.replaceAll("^/+|/+$", "");
  }

  @Nullable URL url(String path) throws MalformedURLException {
    if (folder != null) {
      Path file = file(path);
      return file != null && Files.exists(file) ? file.toUri().toURL() : null;
    }
    String inside = inside(path);
    if (inside == null) {
      return null;
    }
    URL url =
        loader.getResource(classPathPrefix.isEmpty() ? inside : classPathPrefix + "/" + inside);
    return url != null ? url : loader.getResource("META-INF/resources/" + inside);
  }

  /**
   * The file for a path, which need not exist; null if it would be in a jar or outside the root.
   */
  @Nullable Path file(String path) {
    String inside = inside(path);
    if (inside == null) {
      return null;
    }
    if (folder != null) {
      return folder.resolve(inside);
    }
    try {
      URL url = url(path);
      if (url != null && url.getProtocol().equals("file")) {
        return Path.of(url.toURI());
      }
      URL root = loader.getResource(classPathPrefix);
      return root != null && root.getProtocol().equals("file")
          ? Path.of(root.toURI()).resolve(inside)
          : null;
    } catch (MalformedURLException | URISyntaxException e) {
      return null;
    }
  }

  private static @Nullable String inside(String path) {
    try {
      Path relative = Path.of(path.replaceFirst("^/+", "")).normalize();
      return relative.startsWith("..") || relative.isAbsolute()
          ? null
          : relative.toString().replace(File.separatorChar, '/');
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
