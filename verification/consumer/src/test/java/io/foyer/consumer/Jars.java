package io.foyer.consumer;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Parts of the test class path: jars, or the class folders of modules not yet packaged. */
final class Jars {
  static final String FOYER = "/mvc-[a-z-]+/(target|\\d)";

  private Jars() {}

  /** The entries in which the expression is found, as a path for a command line. */
  static String path(String expression) {
    return String.join(File.pathSeparator, matching(expression));
  }

  static List<ModuleReference> foyerModules() {
    Path[] entries = matching(FOYER).stream().map(Path::of).toArray(Path[]::new);
    return ModuleFinder.of(entries).findAll().stream()
        .sorted(Comparator.comparing(ModuleReference::descriptor))
        .toList();
  }

  /** The packages that Foyer's modules export to everyone. */
  static List<String> api() {
    return foyerModules().stream()
        .flatMap(module -> module.descriptor().exports().stream())
        .filter(export -> !export.isQualified())
        .map(export -> export.source())
        .sorted()
        .toList();
  }

  private static List<String> matching(String expression) {
    Pattern pattern = Pattern.compile(expression);
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> pattern.matcher(entry.replace('\\', '/')).find())
        .toList();
  }
}
