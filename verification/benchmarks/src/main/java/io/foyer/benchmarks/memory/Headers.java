package io.foyer.benchmarks.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A few headers, searched in order, as containers do. */
final class Headers {
  private final List<String> names = new ArrayList<>();
  private final List<String> values = new ArrayList<>();

  void add(String name, String value) {
    names.add(name);
    values.add(value);
  }

  @Nullable String first(String name) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(name)) {
        return values.get(i);
      }
    }
    return null;
  }

  List<String> all(String name) {
    String value = first(name);
    return value == null ? List.of() : List.of(value);
  }

  List<String> names() {
    return names;
  }

  void clear() {
    names.clear();
    values.clear();
  }
}
