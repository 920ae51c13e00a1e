package io.foyer.migrate;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The table of classes and their counterparts, from {@code names.txt}. */
final class Names {
  private final Map<String, String> counterparts = new TreeMap<>();

  private Names() {}

  static Names load() {
    Names names = new Names();
    for (String entry : Resources.entries("names.txt")) {
      String[] words = entry.split(" +", -1);
      String from = (words[0].startsWith(".") ? "org.springframework" : "") + words[0];
      String to =
          words[1].equals(".")
              ? "io.foyer"
              : (words[1].startsWith(".") ? "io.foyer" : "") + words[1];
      for (int i = 2; i < words.length; i++) {
        String[] pair = words[i].split("=", 2);
        names.counterparts.put(from + "." + pair[0], to + "." + pair[pair.length - 1]);
      }
    }
    return names;
  }

  /** By qualified name. */
  Map<String, String> all() {
    return counterparts;
  }

  @Nullable String counterpart(String qualifiedName) {
    return counterparts.get(latest(qualifiedName));
  }

  /** The counterparts of the classes in a package, by their old simple name. */
  Map<String, String> in(String packageName) {
    String prefix = latest(packageName) + ".";
    Map<String, String> found = new TreeMap<>();
    counterparts.forEach(
        (from, to) -> {
          if (from.startsWith(prefix) && from.indexOf('.', prefix.length()) < 0) {
            found.put(from.substring(prefix.length()), to);
          }
        });
    return found;
  }

  /** Thymeleaf has a package for each version of Spring; the table lists one. */
  private static String latest(String name) {
    return name.replaceFirst("^org\\.thymeleaf\\.spring\\d", "org.thymeleaf.spring6");
  }

  static String simpleName(String qualifiedName) {
    return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
  }
}
