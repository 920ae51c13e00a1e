package io.foyer.test.setup;

import io.foyer.context.WebApplicationContext;
import io.foyer.test.request.RequestPostProcessor;
import org.jspecify.annotations.Nullable;

/** A reusable piece of set-up, for {@link ConfigurableMockMvcBuilder#apply}. */
public interface MockMvcConfigurer {
  /** Called as soon as the configurer is applied. */
  default void afterConfigurerAdded(ConfigurableMockMvcBuilder<?> builder) {}

  /** Called on build. It may return a step to run on every request. */
  default @Nullable RequestPostProcessor beforeMockMvcCreated(
      ConfigurableMockMvcBuilder<?> builder, WebApplicationContext context) {
    return null;
  }
}
