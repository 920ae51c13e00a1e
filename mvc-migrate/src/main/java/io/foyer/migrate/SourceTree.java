package io.foyer.migrate;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The files under a folder, and the Java packages and types that they declare. */
final class SourceTree {
  private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out");

  private final List<SourceFile> files = new ArrayList<>();
  private final Set<String> packages = new HashSet<>();
  private final Set<String> types = new HashSet<>();

  private SourceTree() {}

  /** Reads all but hidden folders, build output and what symbolic links point to. */
  static SourceTree read(Path root) throws IOException {
    SourceTree tree = new SourceTree();
    tree.readFolder(root, "");
    return tree;
  }

  private void readFolder(Path folder, String prefix) throws IOException {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    }
    boolean module =
        entries.stream().anyMatch(entry -> Kind.of(entry.getFileName().toString()) == Kind.BUILD);
    for (Path entry : entries) {
      String name = entry.getFileName().toString();
      Kind kind = Kind.of(name);
      if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
        if (!name.startsWith(".")
            && !name.equals("node_modules")
            && !(module && BUILD_OUTPUT.contains(name))) {
          readFolder(entry, prefix + name + "/");
        }
      } else if (kind != null && Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
        add(new SourceFile(entry, prefix + name, kind));
      }
    }
  }

  void add(SourceFile file) {
    files.add(file);
    if (file.kind() == Kind.JAVA) {
      JavaSource java = new JavaSource(file);
      packages.add(java.packageName());
      java.topLevelTypes().forEach(type -> types.add(java.packageName() + "." + type));
    }
  }

  List<SourceFile> files() {
    return files;
  }

  /** Whether the package is the application's, even if its name begins like Spring's. */
  boolean ownsPackage(String name) {
    return packages.contains(name) || (name + ".").startsWith("org.springframework.samples.");
  }

  boolean declares(String packageName, String simpleName) {
    return types.contains(packageName + "." + simpleName);
  }
}
