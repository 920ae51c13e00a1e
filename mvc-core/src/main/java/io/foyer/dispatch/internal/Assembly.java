package io.foyer.dispatch.internal;

import io.foyer.context.WebApplicationContext;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Settings;
import java.util.List;

/**
 * A dispatcher in the making, as its strategies see it.
 *
 * @param servletMappings the servlet's URL patterns; empty if they are not known, as in a mock
 * @param planner start it before any mapping uses it
 */
public record Assembly(
    Problems problems, Services services, List<String> servletMappings, Planner planner) {
  public WebApplicationContext context() {
    return services.context();
  }

  public Settings settings() {
    return services.settings();
  }
}
