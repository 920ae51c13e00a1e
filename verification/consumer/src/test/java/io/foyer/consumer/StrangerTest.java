package io.foyer.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the README as a new user would, outside the checkout and with nothing of Foyer's
 * installed. It clones, so it tests the last commit and not the working tree.
 */
@Tag("black-box")
class StrangerTest {
  private static final String ANSWER = "200 application/json {\"text\":\"Hello, Zoe!\"}";

  @TempDir static Path home;

  private static Path repository;
  private static List<Path> libraries;
  private static String installLog;
  private static String packageLog;
  private static Path war;

  @BeforeAll
  static void installFoyerAndBuildTheApplication() throws Exception {
    repository = Files.createDirectory(home.resolve("repository"));
    Path shared = Path.of(System.getProperty("localRepository"));
    linkAllBut("io", shared, repository);
    linkAllBut("foyer", shared.resolve("io"), Files.createDirectory(repository.resolve("io")));

    Path clone = cloneInto("foyer");
    Page readme = Page.read(clone.resolve("README.md"));
    installLog = maven(clone, readme.block("sh", "mvn install").strip());
    libraries = list(repository.resolve("io/foyer"), "mvc-.*");

    Path app = home.resolve("app");
    String settings = Page.read(clone.resolve("docs/starting.md")).block("xml", "<plugins>");
    write(app.resolve("pom.xml"), pom(readme.block("xml", "<dependencies>") + settings));
    write(app.resolve("src/main/webapp/WEB-INF/web.xml"), readme.block("xml", "<web-app"));
    write(
        app.resolve("src/main/java/com/example/Greetings.java"),
        readme.block("java", "@RestController"));
    write(
        app.resolve("src/test/java/com/example/GreetingsTest.java"), readme.block("java", "@Test"));
    packageLog = maven(app, "mvn package");
    war = app.resolve("target/app-1.war");
  }

  @Test
  void installingWarnsOfNothing() {
    assertThat(installLog.lines().filter(line -> line.startsWith("[WARNING]"))).isEmpty();
  }

  @Test
  void theReadmesTestPasses() {
    assertThat(packageLog).contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
  }

  @Test
  void theWarHoldsFoyerJacksonAsmAndSlf4jOnly() throws IOException {
    assertThat(entries(war))
        .filteredOn(name -> name.endsWith(".jar"))
        .map(name -> name.replaceAll("WEB-INF/lib/|-\\d.*", ""))
        .containsExactlyInAnyOrder(
            "mvc-core",
            "mvc-json",
            "asm",
            "slf4j-api",
            "jackson-annotations",
            "jackson-core",
            "jackson-databind",
            "jackson-datatype-jdk8",
            "jackson-datatype-jsr310",
            "jackson-module-parameter-names");
  }

  @Test
  void theWarRunsOnJetty() throws Exception {
    assertThat(serve(OnJetty.class, OnJetty.JARS).lines()).contains(ANSWER);
  }

  @Test
  void theWarRunsOnTomcat() throws Exception {
    assertThat(serve(OnTomcat.class, OnTomcat.JARS).lines()).contains(ANSWER);
  }

  @Test
  void everyLibraryComesWithADescriptorSourcesAndJavadoc() throws IOException {
    assertThat(libraries).hasSize(7);
    for (Path library : libraries) {
      assertThat(entries(jar(library, ""))).contains("module-info.class");
      assertThat(entries(jar(library, "-sources"))).contains("module-info.java");
      assertThat(entries(jar(library, "-javadoc"))).contains("index.html");
    }
  }

  @Test
  void aBuildInAnotherFolderMakesTheSameJars() throws Exception {
    Path clone = cloneInto("somewhere-else");
    List<String> names = libraries.stream().map(path -> path.getFileName().toString()).toList();

    maven(clone, "mvn package -Prelease -Dmaven.test.skip -pl " + String.join(",", names));

    for (Path library : libraries) {
      for (String classifier : List.of("", "-sources", "-javadoc")) {
        Path first = jar(library, classifier);
        Path second = clone.resolve(library.getFileName() + "/target/" + first.getFileName());
        assertThat(second).hasSameBinaryContentAs(first);
      }
    }
  }

  private static String pom(String fromTheManual) {
    return """
        <project xmlns="http://maven.apache.org/POM/4.0.0">
        <modelVersion>4.0.0</modelVersion>
        <groupId>com.example</groupId>
        <artifactId>app</artifactId>
        <version>1</version>
        <packaging>war</packaging>
        %s</project>
        """
        .formatted(fromTheManual);
  }

  private static Path cloneInto(String folder) throws Exception {
    Command.run(home, List.of("git", "clone", "-q", Page.CHECKOUT.toUri().toString(), folder));
    return home.resolve(folder);
  }

  private static String maven(Path folder, String commandLine) throws Exception {
    List<String> words = new ArrayList<>(List.of(commandLine.split(" ")));
    words.set(0, Path.of(System.getProperty("maven.home"), "bin", words.get(0)).toString());
    words.addAll(List.of("-B", "-Dmaven.repo.local=" + repository));
    return Command.run(folder, words);
  }

  private static String serve(Class<?> container, String jars) throws Exception {
    return Command.jdk(
        home,
        "java",
        "-cp",
        Jars.path(jars),
        container.getName(),
        war.toString(),
        "/greetings/Zoe");
  }

  /** Shares what the outer build has downloaded. */
  private static void linkAllBut(String name, Path from, Path into) throws IOException {
    for (Path entry : Files.exists(from) ? list(from, "(?!" + name + "$).*") : List.<Path>of()) {
      Files.createSymbolicLink(into.resolve(entry.getFileName()), entry);
    }
  }

  private static Path jar(Path library, String classifier) throws IOException {
    Path version = list(library, "\\d.*").get(0);
    return version.resolve(
        library.getFileName() + "-" + version.getFileName() + classifier + ".jar");
  }

  private static List<Path> list(Path folder, String names) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> entry.getFileName().toString().matches(names)).toList();
    }
  }

  private static List<String> entries(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
