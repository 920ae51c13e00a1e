package io.foyer.async;

import io.foyer.core.internal.Facets;
import io.foyer.dispatch.internal.Suspending;
import io.foyer.dispatch.internal.Suspension;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A handler's result that any thread may supply later. The first of result, error and time-out
 * wins, and is treated as if the handler had returned or thrown it.
 */
public class DeferredResult<T> {
  static {
    Facets.offer(
        DeferredResult.class,
        Suspending.class,
        result -> (starter, executor) -> result.attach(starter));
  }

  private final @Nullable Long timeout;
  private final @Nullable Supplier<?> timeoutResult;
  private final Callbacks callbacks = new Callbacks();
  private @Nullable Suspension suspension;
  private @Nullable Object result;
  private boolean set;
  private boolean expired;

  /** Times out as the dispatcher is configured. */
  public DeferredResult() {
    this(null);
  }

  /** Times out after so many milliseconds, with 503 unless the application handles that. */
  public DeferredResult(@Nullable Long timeout) {
    this(timeout, (Supplier<?>) null);
  }

  /** Takes the given result when time is up. */
  public DeferredResult(@Nullable Long timeout, Object timeoutResult) {
    this(timeout, (Supplier<?>) () -> timeoutResult);
  }

  /** Asks the supplier for a result when time is up. */
  public DeferredResult(@Nullable Long timeout, @Nullable Supplier<?> timeoutResult) {
    this.timeout = timeout;
    this.timeoutResult = timeoutResult;
  }

  /** Returns false, and does nothing, if there is a result already or the request has ended. */
  public boolean setResult(@Nullable T value) {
    return settle(value);
  }

  /** Like {@link #setResult}; an exception goes to the exception handlers. */
  public boolean setErrorResult(Object error) {
    return settle(error);
  }

  public final synchronized boolean isSetOrExpired() {
    return set || expired;
  }

  public synchronized boolean hasResult() {
    return set;
  }

  public synchronized @Nullable Object getResult() {
    return result;
  }

  /** Runs when time is up, and may still set a result. */
  public void onTimeout(Runnable callback) {
    callbacks.onTimeout.add(callback);
  }

  /** Runs when the container reports an error, such as a client that went away. */
  public void onError(Consumer<Throwable> callback) {
    callbacks.onError.add(callback);
  }

  /** Runs when the request has ended, for whatever reason. */
  public void onCompletion(Runnable callback) {
    callbacks.onCompletion.add(callback);
  }

  /** Suspends the request until there is a result. */
  final void attach(Suspension.Starter starter) {
    if (timeoutResult != null) {
      onTimeout(() -> settle(timeoutResult.get()));
    }
    Suspension started = starter.suspend(timeout, callbacks.expiring(this::expire));
    synchronized (this) {
      suspension = started;
      if (!set) {
        return;
      }
    }
    started.resume(getResult());
  }

  private synchronized void expire() {
    expired = true;
  }

  private boolean settle(@Nullable Object value) {
    Suspension waiting;
    synchronized (this) {
      if (set || expired) {
        return false;
      }
      set = true;
      result = value;
      waiting = suspension;
    }
    if (waiting != null) {
      waiting.resume(value);
    }
    return true;
  }
}
