package io.foyer.beans;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** An {@link ApplicationContext} as its owner sees it: set up, started once, and closed. */
public interface ConfigurableApplicationContext extends ApplicationContext, Closeable {
  /**
   * Sets the context that supplies missing beans and properties. Call it before {@link #refresh}.
   */
  void setParent(@Nullable ApplicationContext parent);

  @Override
  ConfigurableEnvironment getEnvironment();

  /**
   * Reads the configuration and creates every singleton that is not lazy.
   *
   * @throws io.foyer.core.StartupException with all the problems found; the beans created so far
   *     are destroyed
   * @throws IllegalStateException if the context was started before
   */
  void refresh();

  /** Whether the context is started and not yet closed. */
  boolean isActive();

  /** Closes the context when the JVM exits. */
  void registerShutdownHook();

  /** Destroys the singletons, each before those it depends on. A second call does nothing. */
  @Override
  void close();
}
