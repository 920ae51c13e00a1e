package io.foyer.beans;

/** A bean that wants to know its own name. */
public interface BeanNameAware {
  /** Called after injection and before the init callbacks. */
  void setBeanName(String name);
}
