package io.foyer.util;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map that holds a list of values under each key, as query parameters and forms need. */
public interface MultiValueMap<K, V extends @Nullable Object> extends Map<K, List<V>> {

  /** Returns a new map with each value of {@code map} as the only one under its key. */
  static <K, V> MultiValueMap<K, V> fromSingleValue(Map<K, V> map) {
    MultiValueMap<K, V> result = new LinkedMultiValueMap<>();
    result.setAll(map);
    return result;
  }

  /** Returns the first value under the key, or null if there is none. */
  default @Nullable V getFirst(K key) {
    List<V> values = get(key);
    return values == null || values.isEmpty() ? null : values.get(0);
  }

  /** Appends a value to those under the key. */
  default void add(K key, @Nullable V value) {
    List<V> values = get(key);
    if (values == null) {
      values = new ArrayList<>(1);
      put(key, values);
    }
    values.add(value);
  }

  /** Appends values to those under the key. */
  default void addAll(K key, List<? extends V> values) {
    List<V> present = get(key);
    if (present == null) {
      put(key, new ArrayList<>(values));
    } else {
      present.addAll(values);
    }
  }

  /** Appends all values of another map. */
  default void addAll(MultiValueMap<K, V> values) {
    for (Map.Entry<K, List<V>> entry : values.entrySet()) {
      addAll(entry.getKey(), entry.getValue());
    }
  }

  /** Adds the value only if the key is not there yet. */
  default void addIfAbsent(K key, @Nullable V value) {
    if (!containsKey(key)) {
      add(key, value);
    }
  }

  /** Makes the value the only one under the key. */
  default void set(K key, @Nullable V value) {
    List<V> values = new ArrayList<>(1);
    values.add(value);
    put(key, values);
  }

  /** Calls {@link #set} for each entry. */
  default void setAll(Map<K, V> values) {
    for (Map.Entry<K, V> entry : values.entrySet()) {
      set(entry.getKey(), entry.getValue());
    }
  }

  /** Returns a copy that has the first value of each key. */
  default Map<K, V> toSingleValueMap() {
    Map<K, V> result = new LinkedHashMap<>();
    for (Map.Entry<K, List<V>> entry : entrySet()) {
      if (!entry.getValue().isEmpty()) {
        result.put(entry.getKey(), entry.getValue().get(0));
      }
    }
    return result;
  }
}
