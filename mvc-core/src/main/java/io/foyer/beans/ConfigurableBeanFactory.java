package io.foyer.beans;

/** The names of the scopes that every context has, for use in {@code @Scope}. */
public final class ConfigurableBeanFactory {
  /** One instance for the life of the context. */
  public static final String SCOPE_SINGLETON = "singleton";

  /** A new instance for each injection or look-up. */
  public static final String SCOPE_PROTOTYPE = "prototype";

  private ConfigurableBeanFactory() {}
}
