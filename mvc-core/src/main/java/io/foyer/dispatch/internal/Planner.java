package io.foyer.dispatch.internal;

import io.foyer.dispatch.HandlerMethod;

/** Reads a mapped method, once, into the handler that will serve it. */
public interface Planner {
  /** Reports what is wrong with the method to the assembly's problems, and does not throw. */
  HandlerMethod plan(Endpoint endpoint);
}
