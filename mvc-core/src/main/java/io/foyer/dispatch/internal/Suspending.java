package io.foyer.dispatch.internal;

import java.util.concurrent.Executor;

/** A handler's result that comes later. */
public interface Suspending {
  /**
   * Suspends the request, and resumes it once the result is complete.
   *
   * @param fallback runs the result's task, if it has one and no executor of its own
   */
  void attach(Suspension.Starter starter, Executor fallback);
}
