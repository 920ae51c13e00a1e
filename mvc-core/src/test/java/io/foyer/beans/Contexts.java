package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.foyer.core.StartupException;
import java.util.List;

/** Starts contexts for the tests of this package. */
final class Contexts {
  private Contexts() {}

  static AnnotationConfigApplicationContext of(Class<?>... classes) {
    return new AnnotationConfigApplicationContext(classes);
  }

  /** The problems of a start that must fail, with the line numbers of Java files left out. */
  static List<String> problems(Runnable start) {
    StartupException report = catchThrowableOfType(StartupException.class, start::run);
    assertThat(report).as("the start-up report").isNotNull();
    return report.getProblems().stream()
        .map(text -> text.replaceAll(" \\(\\w+\\.java(:\\d+)?\\)", ""))
        .toList();
  }

  static List<String> problemsOf(Class<?>... classes) {
    return problems(() -> of(classes));
  }
}
