package io.foyer.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;

/** Checks names.txt against the classes of the other modules, in both directions. */
class NamesTest {
  /** Public classes that stand for nothing in Spring. */
  private static final Set<String> FOYERS_OWN =
      Set.of("BeanLookup", "FoyerServletContainerInitializer", "StartupException");

  /** Packages that applications do not import from. */
  private static final String HIDDEN =
      "io\\.foyer\\.(.*\\.)?(internal|xml|scope|handler\\.(advice|argument|call|result)|intake|jetty|migrate|path)\\..*";

  private final Map<String, String> table = Names.load().all();

  @Test
  void everyCounterpartExists() throws IOException {
    Set<String> real = publicClasses();
    assertThat(table.values())
        .hasSizeGreaterThan(200)
        .filteredOn(
            name -> name.startsWith("io.foyer.") ? !real.contains(name) : !isOnClassPath(name))
        .as("counterparts in names.txt that are not public classes")
        .isEmpty();
  }

  @Test
  void everyPublicClassIsACounterpartOrFoyersOwn() throws IOException {
    assertThat(publicClasses())
        .filteredOn(
            name -> !table.containsValue(name) && !FOYERS_OWN.contains(Names.simpleName(name)))
        .as("public classes to add to names.txt, or to FOYERS_OWN")
        .isEmpty();
  }

  @Test
  void noAdviceIsGivenOnAClassThatHasACounterpart() {
    Advice advice = Advice.load();
    assertThat(table.keySet())
        .filteredOn(
            name ->
                advice
                    .namedIn(name.substring(0, name.lastIndexOf('.')))
                    .contains(Names.simpleName(name)))
        .isEmpty();
  }

  private static boolean isOnClassPath(String name) {
    return NamesTest.class.getResource("/" + name.replace('.', '/') + ".class") != null;
  }

  private static Set<String> publicClasses() throws IOException {
    Set<String> names = new TreeSet<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry))) {
          addPublicClasses(jar.getPath("/io/foyer"), names);
        }
      } else {
        addPublicClasses(Path.of(entry, "io", "foyer"), names);
      }
    }
    return names;
  }

  private static void addPublicClasses(Path folder, Set<String> names) throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassReader type = new ClassReader(Files.readAllBytes(file));
        String name = type.getClassName().replace('/', '.');
        if (Modifier.isPublic(type.getAccess()) && !name.contains("$") && !name.matches(HIDDEN)) {
          names.add(name);
        }
      }
    }
  }
}
