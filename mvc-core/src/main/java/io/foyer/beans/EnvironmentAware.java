package io.foyer.beans;

/** A bean that wants the properties and profiles of its context. */
public interface EnvironmentAware {
  /** Called after injection and before the init callbacks. */
  void setEnvironment(Environment environment);
}
