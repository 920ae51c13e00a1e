package io.foyer.migrate;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What to do about things that have no counterpart, from {@code advice.txt}. */
final class Advice {
  private static final String OTHERWISE =
      "Foyer has nothing of this name. Remove it, or replace it by code of your own.";

  private final Map<String, String> byPrefix = new HashMap<>();

  private Advice() {}

  static Advice load() {
    Advice advice = new Advice();
    for (String entry : Resources.entries("advice.txt")) {
      String[] halves = entry.split(" = ", 2);
      for (String prefix : halves[0].split(" +", -1)) {
        advice.byPrefix.put(
            (prefix.startsWith(".") ? "org.springframework" : "") + prefix, halves[1]);
      }
    }
    return advice;
  }

  /** The advice with the longest matching prefix. */
  String on(String subject) {
    return byPrefix.entrySet().stream()
        .filter(entry -> subject.startsWith(entry.getKey()))
        .max(Comparator.comparingInt(entry -> entry.getKey().length()))
        .map(Map.Entry::getValue)
        .orElse(OTHERWISE);
  }

  /** The simple names of the classes in that package that have advice of their own. */
  List<String> namedIn(String packageName) {
    return byPrefix.keySet().stream()
        .filter(prefix -> prefix.equals(packageName + "." + Names.simpleName(prefix)))
        .map(Names::simpleName)
        .filter(name -> name.matches("[A-Z]\\w*"))
        .sorted()
        .toList();
  }
}
