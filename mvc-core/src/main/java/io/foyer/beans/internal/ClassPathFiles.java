package io.foyer.beans.internal;

import io.foyer.core.internal.Mistake;
import io.foyer.util.StringUtils;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Lists files on the class path, in folders, jars and packed web archives. */
final class ClassPathFiles {
  /** A file: its name on the class path, and the text of its URL. */
  record Entry(String name, String url) {}

  private final ClassLoader loader;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<File> archivesRead = new HashSet<>();

  ClassPathFiles(ClassLoader loader) {
    this.loader = loader;
  }

  /** The files that match a pattern, in the order of the class path and then of their names. */
  List<Entry> matching(String pattern) {
    String folder = Globs.folderOf(pattern);
    try {
      for (URL root : Collections.list(loader.getResources(folder))) {
        String url = root.toString();
        add(folder, url.endsWith("/") ? url : url + "/", list(root));
      }
      for (File jar : jars()) {
        // A class loader finds no folder in a jar that has no entries for folders, nor any jar's
        // root.
        if (!archivesRead.contains(jar) && (folder.isEmpty() || lacksFolderEntries(jar))) {
          add(folder, "jar:" + jar.toURI() + "!/" + folder, namesIn(jar, folder));
        }
      }
    } catch (IOException e) {
      throw new Mistake("The class path cannot be searched for " + pattern + ": " + e);
    }
    List<Entry> matches = new ArrayList<>();
    for (Entry entry : entries) {
      if (Globs.matches(pattern, entry.name())) {
        matches.add(entry);
      }
    }
    return matches;
  }

  /** The paths of the files below a folder, relative to it. */
  static List<String> below(File folder) {
    List<String> paths = new ArrayList<>();
    walk(folder, "", paths);
    return paths;
  }

  private static void walk(File folder, String prefix, List<String> paths) {
    for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
      File child = new File(folder, name);
      if (child.isDirectory()) {
        walk(child, prefix + name + "/", paths);
      } else {
        paths.add(prefix + name);
      }
    }
  }

  private void add(String folder, String root, List<String> paths) {
    Collections.sort(paths);
    for (String path : paths) {
      entries.add(
          new Entry(
              folder + path,
              root + path.replace("%", "%25").replace(" ", "%20").replace("#", "%23")));
    }
  }

  private List<String> list(URL root) throws IOException {
    if (root.getProtocol().equals("file")) {
      return below(fileOf(root.toString()));
    }
    // Both jar:ARCHIVE!/FOLDER and Tomcat's war:ARCHIVE*/FOLDER, where ARCHIVE may be such a URL
    // too.
    String url = root.toString();
    int split =
        url.startsWith("war:")
            ? Math.max(url.lastIndexOf("*/"), url.lastIndexOf("^/"))
            : url.lastIndexOf("!/");
    if (split < 0 || !(url.startsWith("jar:") || url.startsWith("war:"))) {
      throw new IOException("no way is known to list " + url);
    }
    String archive = url.substring("jar:".length(), split);
    String folder = decode(url.substring(split + 2));
    folder = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
    if (archive.startsWith("file:") && !archive.contains("!/")) {
      archivesRead.add(fileOf(archive));
      return namesIn(fileOf(archive), folder);
    }
    List<String> names = new ArrayList<>();
    URLConnection nested =
        new URL(root, archive.startsWith("file:") ? "jar:" + archive : archive).openConnection();
    nested.setUseCaches(false);
    try (ZipInputStream zip = new ZipInputStream(nested.getInputStream())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        addIfBelow(entry, folder, names);
      }
    }
    return names;
  }

  private static List<String> namesIn(File jar, String folder) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar)) {
      for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
        addIfBelow(all.nextElement(), folder, names);
      }
    }
    return names;
  }

  private static void addIfBelow(ZipEntry entry, String folder, List<String> names) {
    if (!entry.isDirectory() && entry.getName().startsWith(folder)) {
      names.add(entry.getName().substring(folder.length()));
    }
  }

  /** Judges by the first file in a folder, so that a jar need not be read through. */
  private static boolean lacksFolderEntries(File jar) {
    try (ZipFile zip = new ZipFile(jar)) {
      for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
        String name = all.nextElement().getName();
        int slash = name.lastIndexOf('/');
        if (slash > 0 && !name.endsWith("/") && !name.startsWith("META-INF/")) {
          return zip.getEntry(name.substring(0, slash + 1)) == null;
        }
      }
      return false;
    } catch (IOException notAnArchive) {
      return false;
    }
  }

  private Set<File> jars() throws IOException {
    Set<File> jars = new LinkedHashSet<>();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each instanceof URLClassLoader listed) {
        for (URL url : listed.getURLs()) {
          String text = url.toString();
          addJar(
              text.startsWith("jar:") && text.endsWith("!/")
                  ? text.substring(4, text.length() - 2)
                  : text,
              jars);
        }
      } else if (each == ClassLoader.getSystemClassLoader()) {
        String[] paths = System.getProperty("java.class.path", "").split(File.pathSeparator, -1);
        for (String path : paths) {
          addJar(new File(path).toURI().toString(), jars);
        }
        if (paths.length == 1 && new File(paths[0]).isFile()) {
          addManifestEntries(new File(paths[0]), jars);
        }
      }
    }
    return jars;
  }

  /** Under {@code java -jar}, the class path is in the manifest. */
  private static void addManifestEntries(File launched, Set<File> jars) throws IOException {
    try (JarFile jar = new JarFile(launched)) {
      Manifest manifest = jar.getManifest();
      for (String entry :
          StringUtils.tokenizeToStringArray(
              manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path"), " ")) {
        addJar(new URL(launched.toURI().toURL(), entry).toString(), jars);
      }
    }
  }

  private static void addJar(String url, Set<File> jars) {
    if (url.startsWith("file:") && url.endsWith(".jar") && fileOf(url).isFile()) {
      jars.add(fileOf(url));
    }
  }

  static File fileOf(String url) {
    return new File(decode(url.substring("file:".length()))).getAbsoluteFile();
  }

  /** Some class loaders escape the paths in their URLs, and some do not. */
  private static String decode(String path) {
    try {
      return path.contains("%")
          ? java.net.URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8)
          : path;
    } catch (IllegalArgumentException unescaped) {
      return path;
    }
  }
}
