package io.foyer.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.StringJoiner;

/** Prints a Markdown table, a row at a time. */
final class Table {
  private static final PrintWriter OUT = new PrintWriter(System.out, true, UTF_8);

  Table(String title, Object... headings) {
    OUT.println("\n" + title + "\n");
    row(headings);
    OUT.println("|---".repeat(headings.length) + "|");
  }

  /** Shows large numbers whole, and small ones with two decimals. */
  void row(Object... cells) {
    StringJoiner row = new StringJoiner(" | ", "| ", " |");
    for (Object cell : cells) {
      row.add(
          cell instanceof Double n
              ? String.format(Locale.ROOT, n < 20 ? "%.2f" : "%,.0f", n)
              : cell.toString());
    }
    OUT.println(row);
  }
}
