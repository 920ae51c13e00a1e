package io.foyer.core.internal;

import io.foyer.core.StartupException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Collects what is wrong with an application, so that start-up can report all of it at once. */
public final class Problems {
  private final Set<String> problems = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Throwable> causes = new ArrayList<>();

  /** Adds a problem: its place, the rule it breaks, and a remedy. Repeats are dropped. */
  public void add(String problem) {
    problems.add(problem);
  }

  /** Adds a problem that the application's own code caused by throwing. */
  public void add(String problem, Throwable cause) {
    if (problems.add(problem)) {
      causes.add(cause);
    }
  }

  public void addAll(StartupException report) {
    problems.addAll(report.getProblems());
    if (report.getCause() != null) {
      causes.add(report.getCause());
    }
    causes.addAll(List.of(report.getSuppressed()));
  }

  /** Logs something that is probably a slip, and does not stop the application. */
  public void warn(String warning) {
    if (warnings.add(warning)) {
      LoggerFactory.getLogger("io.foyer.startup").warn(warning);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public boolean isEmpty() {
    return problems.isEmpty();
  }

  public void throwIfAny() {
    if (problems.isEmpty()) {
      return;
    }
    StartupException report = new StartupException(List.copyOf(problems));
    for (Throwable cause : causes) {
      if (report.getCause() == null) {
        report.initCause(cause);
      } else {
        report.addSuppressed(cause);
      }
    }
    throw report;
  }
}
