package io.foyer.handler;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The default executor for asynchronous results. It has no threads until it has work. */
final class AsyncThreads implements Executor {
  private static final int THREADS = 200;
  private static final int WAITING = 10_000;

  private @Nullable ThreadPoolExecutor pool;

  @Override
  public void execute(Runnable task) {
    pool().execute(task);
  }

  /** Waits a moment, since a container takes a thread that outlives the application for a leak. */
  synchronized void shutDown() {
    if (pool != null) {
      pool.shutdownNow();
      try {
        pool.awaitTermination(2, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private synchronized ThreadPoolExecutor pool() {
    if (pool == null) {
      pool =
          new ThreadPoolExecutor(
              THREADS,
              THREADS,
              30,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(WAITING),
              task -> {
                Thread thread = new Thread(task, "foyer-async");
                thread.setDaemon(true);
                return thread;
              });
      pool.allowCoreThreadTimeOut(true);
    }
    return pool;
  }
}
