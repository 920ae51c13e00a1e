package io.foyer.dispatch.internal;

/** A built-in strategy that plans, and reports what it cannot plan, before the first request. */
public interface Startable {
  void start(Assembly assembly);
}
