package io.foyer.handler.call;

import org.jspecify.annotations.Nullable;

/**
 * The last few choices that a plan made for what only a request can tell, such as its media type.
 * Keys are compared by identity. Threads may overwrite each other's entries, which only costs a
 * repeated choice: an entry's fields are final, so it is never seen half made.
 */
public final class Recent<V> {
  private static final int SIZE = 8;

  private record Entry(
      @Nullable Object first, @Nullable Object second, @Nullable Object third, Object value) {}

  private final @Nullable Entry[] entries = new Entry[SIZE];
  private int next;

  @SuppressWarnings("unchecked")
  public @Nullable V get(@Nullable Object first, @Nullable Object second, @Nullable Object third) {
    for (Entry entry : entries) {
      if (entry != null && entry.first == first && entry.second == second && entry.third == third) {
        return (V) entry.value;
      }
    }
    return null;
  }

  public V put(@Nullable Object first, @Nullable Object second, @Nullable Object third, V value) {
    entries[Math.floorMod(next++, SIZE)] = new Entry(first, second, third, value);
    return value;
  }
}
