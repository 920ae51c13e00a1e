package io.foyer.test.context;

import org.junit.runners.model.InitializationError;

/** The shorter name of {@link SpringJUnit4ClassRunner}. */
public final class SpringRunner extends SpringJUnit4ClassRunner {
  /** Creates the runner, as JUnit does. */
  public SpringRunner(Class<?> type) throws InitializationError {
    super(type);
  }
}
