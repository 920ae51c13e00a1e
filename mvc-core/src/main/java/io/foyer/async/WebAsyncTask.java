package io.foyer.async;

import io.foyer.core.internal.CurrentRequest;
import io.foyer.core.internal.Facets;
import io.foyer.dispatch.internal.Suspending;
import io.foyer.dispatch.internal.Suspension;
import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A {@link Callable} result with a time-out, an executor or callbacks of its own. */
public class WebAsyncTask<V> {
  static {
    Facets.offer(WebAsyncTask.class, Suspending.class, task -> task::attach);
  }

  private final Callable<V> callable;
  private final @Nullable Executor executor;
  private final DeferredResult<Object> result;

  public WebAsyncTask(Callable<V> callable) {
    this(null, null, callable);
  }

  /** Times out after so many milliseconds. */
  public WebAsyncTask(long timeout, Callable<V> callable) {
    this(timeout, null, callable);
  }

  /** A null time-out or executor stands for the dispatcher's. */
  public WebAsyncTask(@Nullable Long timeout, @Nullable Executor executor, Callable<V> callable) {
    this.callable = callable;
    this.executor = executor;
    this.result = new DeferredResult<>(timeout);
  }

  public Callable<?> getCallable() {
    return callable;
  }

  /** Supplies the result when time is up. */
  public void onTimeout(Callable<V> callback) {
    result.onTimeout(() -> settleWith(callback));
  }

  /** Supplies the result when the container reports an error. */
  public void onError(Callable<V> callback) {
    result.onError(failure -> settleWith(callback));
  }

  /** Runs when the request has ended, for whatever reason. */
  public void onCompletion(Runnable callback) {
    result.onCompletion(callback);
  }

  /** Suspends the request and starts the task, which is interrupted if the request ends first. */
  private void attach(Suspension.Starter starter, Executor fallback) {
    CurrentRequest request = CurrentRequest.get();
    AtomicBoolean done = new AtomicBoolean();
    Callable<V> inRequest =
        () -> {
          CurrentRequest before = CurrentRequest.get();
          CurrentRequest.set(request);
          try {
            return callable.call();
          } finally {
            CurrentRequest.set(before);
            done.set(true);
          }
        };
    FutureTask<?> task = new FutureTask<>(() -> settleWith(inRequest), null);
    result.onCompletion(() -> task.cancel(!done.get()));
    result.attach(starter);
    try {
      (executor != null ? executor : fallback).execute(task);
    } catch (RejectedExecutionException full) {
      result.setErrorResult(
          new ResponseStatusException(
              HttpStatus.SERVICE_UNAVAILABLE, "Too many requests are waiting.", full));
    }
  }

  private void settleWith(Callable<V> source) {
    try {
      result.setResult(source.call());
    } catch (Exception | Error e) {
      result.setErrorResult(e);
    }
  }
}
