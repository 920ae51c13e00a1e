package io.foyer.test.context;

import io.foyer.annotation.Autowired;
import io.foyer.beans.ApplicationContext;
import org.jspecify.annotations.Nullable;
import org.junit.runner.RunWith;

/** A base for JUnit 4 tests that names {@link SpringRunner} and holds the context. */
@RunWith(SpringRunner.class)
public abstract class AbstractJUnit4SpringContextTests {
  /** The test's context; null until the fields are injected. */
  @Autowired protected @Nullable ApplicationContext applicationContext;

  /** Creates the test, as JUnit does. */
  protected AbstractJUnit4SpringContextTests() {}
}
