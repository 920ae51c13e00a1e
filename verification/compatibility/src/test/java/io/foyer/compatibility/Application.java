package io.foyer.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.migrate.Migrate;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A folder of Spring MVC sources, which mvc-migrate and javac turn into an exploded WAR. */
record Application(Path folder) {
  private static final Path ROOT = Path.of("src/test/conformance");
  private static final Path WORK = Path.of("target/applications").toAbsolutePath();
  private static final Map<Application, Path> BUILT = new HashMap<>();

  static Application named(String name) {
    return new Application(ROOT.resolve(name));
  }

  /** Those with a file of that name; {@code -Dapplications=REGEX} narrows them down. */
  static List<Application> having(String fileName) throws IOException {
    return files(ROOT).stream()
        .filter(file -> file.endsWith(fileName))
        .map(file -> new Application(file.getParent()))
        .filter(application -> application.name().matches(System.getProperty("applications", ".*")))
        .toList();
  }

  String name() {
    return ROOT.relativize(folder).toString().replace('\\', '/');
  }

  /** The lines of a file, without blank ones and comments. */
  List<String> lines(String fileName) throws IOException {
    return Files.readAllLines(folder.resolve(fileName)).stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  /** Builds the WAR, once. */
  Path war() throws IOException {
    if (!BUILT.containsKey(this)) {
      BUILT.put(this, build(WORK.resolve(name())));
    }
    return BUILT.get(this);
  }

  private Path build(Path work) throws IOException {
    delete(work);
    Path war = work.resolve("war");
    Path classes = Files.createDirectories(war.resolve("WEB-INF/classes"));
    List<Application> layers =
        Files.exists(folder.resolve("base.txt"))
            ? List.of(named(lines("base.txt").get(0)), this)
            : List.of(this);
    for (Application layer : layers) {
      copy(layer.folder().resolve("src"), work.resolve("src"));
      copy(layer.folder().resolve("resources"), classes);
      copy(layer.folder().resolve("webapp"), war);
    }
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(report, true, UTF_8);
    List<String> arguments = new ArrayList<>(List.of("--write", work.toString()));
    if (keepsServices()) {
      arguments.add("--keep-services");
    }
    int status = Migrate.run(arguments, out, out);
    assertThat(status).as("mvc-migrate on %s:%n%s", name(), report.toString(UTF_8)).isZero();
    compile(work.resolve("src"), classes);
    addLibraries(Files.createDirectories(war.resolve("WEB-INF/lib")));
    return war;
  }

  private void compile(Path sources, Path classes) throws IOException {
    String classPath =
        Stream.concat(libraries().stream(), Libraries.JETTY.paths().stream())
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                classPath));
    if (!Files.exists(folder.resolve("no-parameter-names"))) {
      arguments.add("-parameters");
    }
    files(sources).forEach(file -> arguments.add(file.toString()));
    run("javac", arguments.toArray(String[]::new));
  }

  private boolean keepsServices() {
    return Files.exists(folder.resolve("keep-services"));
  }

  private List<Path> libraries() {
    List<Path> libraries = new ArrayList<>(Libraries.APPLICATION.paths());
    if (keepsServices()) {
      libraries.addAll(Libraries.SERVICES.paths());
    }
    return libraries;
  }

  private void addLibraries(Path lib) throws IOException {
    for (Path library : libraries()) {
      if (Files.isDirectory(library)) {
        Path jar = lib.resolve(library.getParent().getParent().getFileName() + ".jar");
        run(
            "jar",
            "--create",
            "--no-compress",
            "--file",
            jar.toString(),
            "-C",
            library.toString(),
            ".");
      } else {
        Files.copy(library, lib.resolve(library.getFileName()));
      }
    }
  }

  private static void run(String tool, String... arguments) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(messages, true, UTF_8);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments);
    assertThat(status).as("%s:%n%s", tool, messages.toString(UTF_8)).isZero();
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, REPLACE_EXISTING);
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(Files.createDirectories(folder))) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
