package io.foyer.core;

import java.util.List;

/** The application cannot start. The message is a numbered report of every problem found. */
public final class StartupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final List<String> problems;

  public StartupException(List<String> problems) {
    super(report(problems));
    this.problems = List.copyOf(problems);
  }

  /** The report's entries, without their numbers. */
  public List<String> getProblems() {
    return problems;
  }

  private static String report(List<String> problems) {
    StringBuilder report = new StringBuilder("The application cannot start: ");
    report.append(problems.size()).append(problems.size() == 1 ? " problem." : " problems.");
    for (int i = 0; i < problems.size(); i++) {
      String number = (i + 1) + ") ";
      report.append("\n\n").append(number);
      report.append(problems.get(i).replace("\n", "\n" + " ".repeat(number.length())));
    }
    return report.toString();
  }
}
