package com.example.guestbook;

import io.foyer.annotation.Service;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Keeps the latest entries, until the server stops. */
@Service
class Guestbook {
  private static final int KEPT = 50;

  private final Deque<Entry> entries = new ArrayDeque<>();

  /** The newest first. */
  synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  synchronized void add(Entry entry) {
    entries.addFirst(entry);
    if (entries.size() > KEPT) {
      entries.removeLast();
    }
  }
}
