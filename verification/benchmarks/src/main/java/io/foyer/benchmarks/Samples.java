package io.foyer.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Repeated measurements of several things. */
final class Samples {
  private final Map<List<Object>, List<Double>> values = new HashMap<>();

  void add(double value, Object... key) {
    values.computeIfAbsent(List.of(key), unused -> new ArrayList<>()).add(value);
  }

  double median(Object... key) {
    List<Double> sorted = sorted(key);
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  /** For example {@code 120 (118–131)}. */
  String medianAndRange(String format, Object... key) {
    List<Double> sorted = sorted(key);
    return String.format(
        Locale.ROOT,
        format + " (" + format + "–" + format + ")",
        median(key),
        sorted.get(0),
        sorted.get(sorted.size() - 1));
  }

  private List<Double> sorted(Object... key) {
    return Objects.requireNonNull(values.get(List.of(key))).stream().sorted().toList();
  }
}
