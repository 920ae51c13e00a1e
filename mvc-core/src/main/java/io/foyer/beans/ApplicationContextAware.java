package io.foyer.beans;

/** A bean that wants the context it lives in. */
public interface ApplicationContextAware {
  /** Called after injection and before the init callbacks. */
  void setApplicationContext(ApplicationContext applicationContext);
}
