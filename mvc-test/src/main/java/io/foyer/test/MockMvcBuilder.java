package io.foyer.test;

/** Makes a {@link MockMvc}. */
public interface MockMvcBuilder {
  /**
   * Starts the dispatcher.
   *
   * @throws io.foyer.core.StartupException with the problems that would stop the application
   */
  MockMvc build();
}
