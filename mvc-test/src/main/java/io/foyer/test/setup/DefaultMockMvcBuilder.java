package io.foyer.test.setup;

import static java.util.Objects.requireNonNull;

import io.foyer.context.ConfigurableWebApplicationContext;
import io.foyer.context.WebApplicationContext;
import io.foyer.test.MockMvc;
import io.foyer.test.internal.Application;
import io.foyer.test.mock.MockServletContext;

/** Sets up a {@link MockMvc} around a context. */
public final class DefaultMockMvcBuilder extends ConfigurableMockMvcBuilder<DefaultMockMvcBuilder> {
  private final WebApplicationContext context;

  DefaultMockMvcBuilder(WebApplicationContext context) {
    this.context =
        requireNonNull(
            context, "The context is null. Is the test annotated with @SpringJUnitWebConfig?");
  }

  @Override
  WebApplicationContext context() {
    if (context.getServletContext() == null) {
      if (!(context instanceof ConfigurableWebApplicationContext configurable)) {
        throw new IllegalArgumentException("The context needs a servlet context.");
      }
      configurable.setServletContext(new MockServletContext(Application.WEBAPP));
    }
    return context;
  }
}
