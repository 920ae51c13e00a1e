package io.foyer.migrate;

import io.foyer.migrate.SourceFile.Change;
import io.foyer.migrate.SourceFile.Finding;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the changes, the dependencies to swap and what is left to do by hand. */
final class Report {
  private static final List<String> COORDINATES =
      List.of("groupId", "artifactId", "version", "scope");

  private final PrintStream out;

  Report(PrintStream out) {
    this.out = out;
  }

  /** Returns whether anything has no counterpart. */
  boolean print(List<SourceFile> files, Dependencies dependencies, boolean written) {
    List<SourceFile> changed = files.stream().filter(file -> !file.changes().isEmpty()).toList();
    if (!written) {
      changed.forEach(this::printChanges);
    }
    printDependencies(dependencies);
    int findings = printFindings(files);
    String count = changed.size() + (changed.size() == 1 ? " file" : " files");
    if (changed.isEmpty()) {
      out.println("No file needs changing.");
    } else {
      out.println(
          written ? "Changed " + count + "." : "Would change " + count + "; add --write to do so.");
    }
    if (findings > 0) {
      out.println(findings + (findings == 1 ? " place needs" : " places need") + " work by hand.");
    }
    return findings > 0;
  }

  private void printChanges(SourceFile file) {
    out.println(file.name());
    for (Change change : file.changes()) {
      change
          .before()
          .lines()
          .forEach(line -> out.printf("%5d - %s%n", change.line(), line.strip()));
      change.after().lines().forEach(line -> out.printf("      + %s%n", line.strip()));
    }
    out.println();
  }

  private void printDependencies(Dependencies dependencies) {
    if (!dependencies.toRemove().isEmpty()) {
      out.println("Remove these dependencies:");
      dependencies.toRemove().forEach(line -> out.println("  " + line));
      out.println();
    }
    if (!dependencies.toAdd().isEmpty()) {
      out.println("Add these dependencies:");
      for (String[] parts : dependencies.toAdd()) {
        out.println("  <dependency>");
        for (int i = 0; i < parts.length; i++) {
          out.println(
              "    <" + COORDINATES.get(i) + ">" + parts[i] + "</" + COORDINATES.get(i) + ">");
        }
        out.println("  </dependency>");
      }
      out.println();
    }
  }

  private int printFindings(List<SourceFile> files) {
    Map<String, List<String>> byAdvice = new LinkedHashMap<>();
    for (SourceFile file : files) {
      for (Finding finding : file.findings()) {
        byAdvice
            .computeIfAbsent(finding.advice(), advice -> new ArrayList<>())
            .add(file.name() + ":" + finding.line() + ": " + finding.subject());
      }
    }
    byAdvice.forEach(
        (advice, places) -> {
          out.println("No counterpart:");
          places.forEach(place -> out.println("  " + place));
          out.println(advice.replaceAll("(.{1,96})(?: |$)", "  $1" + System.lineSeparator()));
        });
    return byAdvice.values().stream().mapToInt(List::size).sum();
  }
}
