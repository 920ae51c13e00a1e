package io.foyer.config;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Adjusts handlers that answer later: {@code Callable}, {@code DeferredResult} and the like. */
public final class AsyncSupportConfigurer {
  private @Nullable Executor taskExecutor;
  private @Nullable Long timeout;

  /** Creates a configurer that changes nothing. */
  public AsyncSupportConfigurer() {}

  /** Sets what runs {@code Callable}s and streaming bodies. The application shuts it down. */
  public AsyncSupportConfigurer setTaskExecutor(Executor taskExecutor) {
    this.taskExecutor = taskExecutor;
    return this;
  }

  /**
   * Sets the milliseconds after which a pending result is a 503. The default is the container's.
   */
  public AsyncSupportConfigurer setDefaultTimeout(long timeout) {
    this.timeout = timeout;
    return this;
  }

  /** Returns the executor, or null if none was set. */
  public @Nullable Executor getTaskExecutor() {
    return taskExecutor;
  }

  /** Returns the time-out in milliseconds, or null if none was set. */
  public @Nullable Long getTimeout() {
    return timeout;
  }
}
