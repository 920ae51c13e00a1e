package io.foyer;

import io.foyer.context.WebApplicationContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the root context from code that has neither injection nor a servlet context at hand. */
public final class ContextLoader {
  /** By class loader, since Foyer's jar may be shared by the applications of one container. */
  private static final Map<ClassLoader, WebApplicationContext> RUNNING = new ConcurrentHashMap<>();

  private ContextLoader() {}

  /**
   * Returns the root context of the application that the current thread's context class loader
   * belongs to. That is null until {@link ContextLoaderListener} has started it, and once it stops.
   */
  public static @Nullable WebApplicationContext getCurrentWebApplicationContext() {
    for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
        loader != null;
        loader = loader.getParent()) {
      WebApplicationContext root = RUNNING.get(loader);
      if (root != null) {
        return root;
      }
    }
    return null;
  }

  static void started(WebApplicationContext root) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    if (loader != null) {
      RUNNING.put(loader, root);
    }
  }

  static void stopped(WebApplicationContext root) {
    RUNNING.values().remove(root);
  }
}
