package io.foyer.test.mock;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named values in the order they were set, safe for the threads of an asynchronous request. */
final class AttributeTable {
  private final Map<String, Object> values = new LinkedHashMap<>();

  synchronized @Nullable Object get(String name) {
    return values.get(name);
  }

  /** Sets the value, or removes it when null, and returns the one before. */
  synchronized @Nullable Object put(String name, @Nullable Object value) {
    requireNonNull(name, "An attribute needs a name.");
    return value == null ? values.remove(name) : values.put(name, value);
  }

  synchronized List<String> names() {
    return List.copyOf(values.keySet());
  }

  synchronized void clear() {
    values.clear();
  }
}
