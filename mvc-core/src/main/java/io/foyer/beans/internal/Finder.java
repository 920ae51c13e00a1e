package io.foyer.beans.internal;

import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import io.foyer.io.ClassPathResource;
import io.foyer.io.DefaultResourceLoader;
import io.foyer.io.Resource;
import io.foyer.io.ResourceLoader;
import io.foyer.io.UrlResource;
import io.foyer.message.internal.PropertyFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;

/** Finds the resources and classes that configuration names. */
public final class Finder {
  private static final String ALL = "classpath*:";
  private static final String CLASSPATH = ResourceLoader.CLASSPATH_URL_PREFIX;

  /** A named file does not exist. */
  public static final class NotFound extends Exception {
    private static final long serialVersionUID = 1L;

    NotFound(String message) {
      super(message);
    }
  }

  private final Host host;
  private final ClassLoader loader;

  Finder(Host host, ClassLoader loader) {
    this.host = host;
    this.loader = loader;
  }

  public Resource resource(String location) {
    if (location.startsWith(ALL)) {
      List<Resource> all = matching(location);
      return all.isEmpty()
          ? new ClassPathResource(location.substring(ALL.length()), loader)
          : all.get(0);
    }
    return location.indexOf(':') > 0 && !location.startsWith("/")
        ? new DefaultResourceLoader(loader).getResource(location)
        : host.resource(location, loader);
  }

  public String locationOf(Resource resource) throws IOException {
    return resource instanceof ClassPathResource file
        ? CLASSPATH + "/" + file.getPath()
        : host.locationOf(resource);
  }

  /**
   * The files that a pattern matches; a plain location gives its resource, whether or not it
   * exists.
   */
  public List<Resource> matching(String location) {
    boolean everywhere = location.startsWith(ALL);
    String path =
        everywhere
            ? location.substring(ALL.length())
            : location.startsWith(CLASSPATH) ? location.substring(CLASSPATH.length()) : location;
    if (!everywhere && !Globs.isPattern(path)) {
      return List.of(resource(location));
    }
    List<Resource> found = new ArrayList<>();
    String folder = Globs.folderOf(path);
    List<String> files =
        path.length() < location.length()
            ? null
            : path.startsWith("file:")
                ? ClassPathFiles.below(ClassPathFiles.fileOf(folder.isEmpty() ? "file:." : folder))
                : host.files(folder);
    if (files != null) {
      for (String file : new TreeSet<>(files)) {
        if (Globs.matches(path, folder + file)) {
          found.add(resource(folder + file));
        }
      }
      return found;
    }
    try {
      String name = path.startsWith("/") ? path.substring(1) : path;
      if (Globs.isPattern(name)) {
        for (ClassPathFiles.Entry entry : new ClassPathFiles(loader).matching(name)) {
          found.add(new UrlResource(new URL(entry.url())));
        }
      } else {
        for (URL url : Collections.list(loader.getResources(name))) {
          found.add(new UrlResource(url));
        }
      }
    } catch (IOException e) {
      throw new Mistake(location + " cannot be searched for: " + e);
    }
    return new ArrayList<>(new LinkedHashSet<>(found));
  }

  /** Like {@link #matching}, but a plain location must exist. */
  public List<Resource> existing(String location) throws NotFound {
    List<Resource> found = matching(location);
    if (found.size() == 1 && !found.get(0).exists()) {
      throw new NotFound(explainMissing(location));
    }
    return found;
  }

  private String explainMissing(String location) {
    String problem = location + " does not exist.";
    if (!location.contains(":") && new ClassPathResource(location, loader).exists()) {
      return problem + " Did you mean \"" + CLASSPATH + location + "\"?";
    } else if (location.contains(":")
        && !location.startsWith(CLASSPATH)
        && !location.startsWith("file:")) {
      return problem;
    }
    int name = Math.max(location.lastIndexOf('/'), location.indexOf(':')) + 1;
    List<String> siblings = new ArrayList<>();
    for (Resource sibling : matching(location.substring(0, name) + "*")) {
      siblings.add(String.valueOf(sibling.getFilename()));
    }
    return problem + Suggestions.didYouMean(location.substring(name), siblings);
  }

  /** Reads a properties file, in the XML form too. An empty encoding leaves it to the reader. */
  public static Properties properties(Resource file, String encoding) {
    String name = Objects.requireNonNullElse(file.getFilename(), file.getDescription());
    if (name.endsWith(".yml") || name.endsWith(".yaml")) {
      throw new Mistake(name + " is YAML. Foyer reads only properties files.");
    }
    try (InputStream in = file.getInputStream()) {
      if (name.endsWith(".xml")) {
        Properties properties = new Properties();
        properties.loadFromXML(in);
        return properties;
      }
      return PropertyFiles.read(
          in, name, encoding.isBlank() ? null : Charset.forName(encoding.strip()));
    } catch (IOException e) {
      throw new Mistake(
          String.valueOf(e.getMessage()).startsWith(name)
              ? String.valueOf(e.getMessage())
              : name + " cannot be read: " + e.getMessage());
    } catch (IllegalArgumentException e) {
      throw new Mistake("\"" + encoding + "\" is not the name of a character set.");
    }
  }

  /** Loads a class by the name that source code would use, primitives and arrays included. */
  public Class<?> loadClass(String name) {
    if (name.endsWith("[]")) {
      return loadClass(name.substring(0, name.length() - 2)).arrayType();
    }
    for (Class<?> primitive :
        List.of(
            boolean.class,
            byte.class,
            char.class,
            short.class,
            int.class,
            long.class,
            float.class,
            double.class)) {
      if (primitive.getName().equals(name)) {
        return primitive;
      }
    }
    // The last dots may separate nested classes.
    for (String binary = name; ; ) {
      try {
        return Class.forName(binary, false, loader);
      } catch (ClassNotFoundException e) {
        int dot = binary.lastIndexOf('.');
        if (dot < 0) {
          throw new Mistake("The class " + name + " does not exist." + adviceOn(name));
        }
        binary = binary.substring(0, dot) + '$' + binary.substring(dot + 1);
      } catch (LinkageError e) {
        throw new Mistake(
            "The class "
                + name
                + " cannot be loaded ("
                + e
                + "). Check the application's dependencies.");
      }
    }
  }

  private String adviceOn(String className) {
    if (className.startsWith("org.springframework.")
        && !className.startsWith("org.springframework.samples.")) {
      return " Run mvc-migrate, which renames the Spring classes that have a counterpart in Foyer and lists the others.";
    }
    int dot = className.lastIndexOf('.') + 1;
    List<String> neighbours = new ArrayList<>();
    for (ClassPathFiles.Entry entry :
        dot == 0
            ? List.<ClassPathFiles.Entry>of()
            : new ClassPathFiles(loader)
                .matching(className.substring(0, dot).replace('.', '/') + "*.class")) {
      neighbours.add(entry.name().substring(dot, entry.name().length() - ".class".length()));
    }
    return Suggestions.didYouMean(className.substring(dot), neighbours);
  }
}
