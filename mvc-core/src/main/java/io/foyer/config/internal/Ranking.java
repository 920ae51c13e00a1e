package io.foyer.config.internal;

import java.util.ArrayList;
import java.util.List;

/** Objects by order, lowest first. Of equal orders the one added first comes first. */
final class Ranking<T> {
  private final List<T> items = new ArrayList<>();
  private final List<Integer> orders = new ArrayList<>();

  /** Adds an object; one that is there already keeps the earlier of its two places. */
  void add(T item, int order) {
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) == item) {
        if (orders.get(i) <= order) {
          return;
        }
        items.remove(i);
        orders.remove(i);
      }
    }
    int place = items.size();
    while (place > 0 && orders.get(place - 1) > order) {
      place--;
    }
    items.add(place, item);
    orders.add(place, order);
  }

  void addAll(List<? extends T> group, int order) {
    for (T item : group) {
      add(item, order);
    }
  }

  /** The first object of a class, or the default if there is none. */
  <S> S firstOr(Class<S> type, S byDefault) {
    for (T item : items) {
      if (type.isInstance(item)) {
        return type.cast(item);
      }
    }
    return byDefault;
  }

  List<T> toList() {
    return new ArrayList<>(items);
  }
}
