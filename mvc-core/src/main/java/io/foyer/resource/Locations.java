package io.foyer.resource;

import io.foyer.io.ClassPathResource;
import io.foyer.io.Resource;
import io.foyer.util.StringUtils;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a client's path in a handler's locations, and never outside them. */
final class Locations {
  private static final String WEBJARS = "webjars/";

  private final List<Resource> roots;
  private final @Nullable ClassLoader loader;

  /** By name. Only jars that exist get an entry, so clients cannot make it grow. */
  private final Map<String, String> webJarVersions = new ConcurrentHashMap<>();

  Locations(List<Resource> roots, @Nullable ClassLoader loader) {
    this.roots = List.copyOf(roots);
    this.loader = loader;
  }

  /** Returns the first file that may be served at a decoded path, or null. */
  @Nullable Resource find(String path) throws IOException {
    // A guard on "a.pdf" does not cover "a.pdf/", so that must not be another name for the file.
    if (path.isEmpty() || path.endsWith("/") || !isServable(path)) {
      return null;
    }
    for (Resource root : roots) {
      Resource found = within(root, path);
      if (found == null && (path.startsWith(WEBJARS) || root.getDescription().contains(WEBJARS))) {
        found = withinWebJar(root, path);
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isServable(String path) {
    return ServablePaths.isPlain(path)
        && !ServablePaths.namesJsp(path)
        && !ServablePaths.entersPrivateFolder(path);
  }

  private static @Nullable Resource within(Resource root, String path) throws IOException {
    try {
      // A location that is itself a file offers that file alone, not its neighbours.
      if (StringUtils.hasLength(root.getFilename()) && root.isReadable()) {
        return Objects.equals(StringUtils.getFilename(path), root.getFilename()) ? root : null;
      }
      Resource found = child(root, path);
      return found.isReadable() && (!found.isFile() || staysInside(found.getFilePath(), path))
          ? found
          : null;
    } catch (IllegalArgumentException | NoSuchFileException notNameable) {
      return null;
    }
  }

  /** A folder given without a final slash would resolve the path beside itself. */
  private static Resource child(Resource root, String path) throws IOException {
    String name = root.getFilename();
    boolean slashed = name == null || name.isEmpty() || root.createRelative("").equals(root);
    return root.createRelative(slashed ? path : name + "/" + path);
  }

  /**
   * Follows symbolic links. The folder is taken from the file, not the location, because a class
   * path or a web application can have the same folder in several places.
   */
  private static boolean staysInside(Path file, String path) throws IOException {
    Path relative = Path.of(path);
    Path folder = file.toAbsolutePath();
    if (!folder.endsWith(relative)) {
      return false;
    }
    for (int i = 0; i < relative.getNameCount() && folder.getParent() != null; i++) {
      folder = folder.getParent();
    }
    Path realFolder = folder.toRealPath();
    Path real = file.toRealPath();
    return real.startsWith(realFolder)
        && isServable(realFolder.relativize(real).toString().replace(File.separatorChar, '/'));
  }

  /** Finds "jquery/jquery.js" as "jquery/3.7.1/jquery.js". */
  private @Nullable Resource withinWebJar(Resource root, String path) throws IOException {
    int start = path.startsWith(WEBJARS) ? WEBJARS.length() : 0;
    int slash = path.indexOf('/', start);
    String version = slash < 0 ? null : webJarVersion(path.substring(start, slash));
    if (version == null) {
      return null;
    }
    String before = path.substring(0, slash + 1);
    Resource found = within(root, before + version + path.substring(slash));
    // The jar "3.1.1-1" is a second packaging of 3.1.1, and keeps that folder.
    int dash = version.lastIndexOf('-');
    return found != null || dash < 0
        ? found
        : within(root, before + version.substring(0, dash) + path.substring(slash));
  }

  private @Nullable String webJarVersion(String name) throws IOException {
    String version = webJarVersions.get(name);
    for (String group : List.of("org.webjars", "org.webjars.npm", "org.webjars.bower")) {
      Resource pom =
          new ClassPathResource("META-INF/maven/" + group + "/" + name + "/pom.properties", loader);
      if (version == null && pom.exists()) {
        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(pom.getContentAsByteArray()));
        version = properties.getProperty("version");
        if (version != null && name.equals(properties.getProperty("artifactId"))) {
          webJarVersions.put(name, version);
        }
      }
    }
    return version;
  }
}
