package io.foyer.migrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out, from {@code dependencies.txt}, what the build should drop and what it should add. */
final class Dependencies {
  /** {@code coordinates} is group, artifact, version and perhaps scope, joined by colons. */
  private record Rule(String coordinates, Pattern trigger) {}

  private static final Pattern MAVEN =
      Pattern.compile(
          "<(dependency|parent)>(?=.*?<groupId>\\s*([^<\\s]+))(?=.*?<artifactId>\\s*([^<\\s]+))",
          Pattern.DOTALL);
  private static final Pattern GRADLE = Pattern.compile("([\"'])([\\w.-]+):([\\w.-]+)");

  private final List<Pattern> obsolete = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, String> removalsByPlace = new LinkedHashMap<>();
  private final Set<String> declared = new LinkedHashSet<>();
  private final Set<Rule> triggered = new LinkedHashSet<>();

  private final boolean keepsSpring;

  /** Where the services stay in Spring, the only part of it to go is Spring MVC. */
  Dependencies(boolean keepsSpring) {
    this.keepsSpring = keepsSpring;
    for (String entry : Resources.entries("dependencies.txt")) {
      String[] words = entry.split(" +", 3);
      if (words[0].equals("remove")) {
        obsolete.add(Pattern.compile(words[1]));
      } else {
        rules.add(new Rule(words[1], Pattern.compile(words[2])));
      }
    }
  }

  /** Takes in a file whose edits have been planned. */
  void examine(SourceFile file) {
    if (file.kind().isSource()) {
      trigger(file.name() + " " + file.kind().withoutComments(file.converted()));
    }
    if (file.kind() != Kind.BUILD) {
      return;
    }
    Matcher dependency =
        (file.name().endsWith(".xml") ? MAVEN : GRADLE).matcher(file.uncommented());
    while (dependency.find()) {
      String name = dependency.group(2) + ":" + dependency.group(3);
      declared.add(name);
      trigger(name);
      boolean kept = keepsSpring && name.matches("org\\.springframework:(?!spring-webmvc).*");
      if (!kept && obsolete.stream().anyMatch(pattern -> pattern.matcher(name).matches())) {
        removalsByPlace.put(file.name() + ":" + file.line(dependency.start()) + ": " + name, name);
      }
    }
  }

  private void trigger(String text) {
    for (Rule rule : rules) {
      if (!triggered.contains(rule) && rule.trigger().matcher(text).find()) {
        triggered.add(rule);
      }
    }
  }

  /** Each with its file and line; none that the converted code still needs. */
  List<String> toRemove() {
    return removalsByPlace.entrySet().stream()
        .filter(
            removal ->
                triggered.stream()
                    .noneMatch(rule -> rule.coordinates().startsWith(removal.getValue() + ":")))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Each as group, artifact, version and perhaps scope. */
  List<String[]> toAdd() {
    return rules.stream()
        .filter(triggered::contains)
        .map(rule -> rule.coordinates().split(":", -1))
        .filter(parts -> !declared.contains(parts[0] + ":" + parts[1]))
        .toList();
  }
}
