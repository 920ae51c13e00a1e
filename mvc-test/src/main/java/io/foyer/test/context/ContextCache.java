package io.foyer.test.context;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The contexts that the tests of this JVM share. Those unused for longest are closed to make room,
 * and the rest when the JVM ends.
 */
final class ContextCache {
  private static final int CAPACITY = 32;
  private static final Map<Blueprint, RunningContext> RUNNING =
      new LinkedHashMap<>(CAPACITY, 0.75f, true);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ContextCache::closeAll, "foyer-test-contexts"));
  }

  private ContextCache() {}

  static synchronized RunningContext get(Blueprint blueprint, Supplier<RunningContext> start) {
    RunningContext context = RUNNING.get(blueprint);
    if (context == null || !context.isActive()) {
      close(blueprint);
      context = start.get();
      RUNNING.put(blueprint, context);
      if (RUNNING.size() > CAPACITY) {
        close(RUNNING.keySet().iterator().next());
      }
    }
    return context;
  }

  static synchronized void close(Blueprint blueprint) {
    RunningContext context = RUNNING.remove(blueprint);
    if (context != null) {
      context.close();
    }
  }

  private static synchronized void closeAll() {
    List.copyOf(RUNNING.keySet()).forEach(ContextCache::close);
  }
}
