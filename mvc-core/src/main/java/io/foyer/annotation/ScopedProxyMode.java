package io.foyer.annotation;

/** What other beans receive in place of a bean with a shorter {@link Scope}. */
public enum ScopedProxyMode {
  /** Same as {@link #NO}. */
  DEFAULT,
  /** The instance that is current when it is injected. */
  NO,
  /** A proxy that implements the interfaces of the bean. */
  INTERFACES,
  /** A proxy that is a subclass of the bean's class. */
  TARGET_CLASS
}
