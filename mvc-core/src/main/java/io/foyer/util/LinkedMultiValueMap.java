package io.foyer.util;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link MultiValueMap} that keeps its keys in the order they came. Not safe for threads. */
public class LinkedMultiValueMap<K, V extends @Nullable Object> extends LinkedHashMap<K, List<V>>
    implements MultiValueMap<K, V> {
  private static final long serialVersionUID = 1;

  public LinkedMultiValueMap() {}

  public LinkedMultiValueMap(int expectedSize) {
    super(expectedSize);
  }

  /** Copies the entries of another map, sharing its lists. */
  public LinkedMultiValueMap(Map<K, List<V>> other) {
    super(other);
  }

  /** Returns a copy that has lists of its own. */
  public LinkedMultiValueMap<K, V> deepCopy() {
    LinkedMultiValueMap<K, V> copy = new LinkedMultiValueMap<>();
    copy.addAll(this);
    return copy;
  }
}
