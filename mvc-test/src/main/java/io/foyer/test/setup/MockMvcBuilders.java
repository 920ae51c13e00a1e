package io.foyer.test.setup;

import io.foyer.context.WebApplicationContext;
import io.foyer.test.MockMvc;

/** The two ways to set up a {@link MockMvc}. */
public final class MockMvcBuilders {
  private MockMvcBuilders() {}

  /** Tests these controllers alone. Each is an instance, used as it is, or a class to create. */
  public static StandaloneMockMvcBuilder standaloneSetup(Object... controllers) {
    return new StandaloneMockMvcBuilder(controllers);
  }

  /**
   * Tests all that a context holds. One that has not started is started, on a mock servlet context.
   */
  public static DefaultMockMvcBuilder webAppContextSetup(WebApplicationContext context) {
    return new DefaultMockMvcBuilder(context);
  }
}
