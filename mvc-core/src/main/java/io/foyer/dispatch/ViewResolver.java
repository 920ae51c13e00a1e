package io.foyer.dispatch;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the view for a name. The dispatcher asks its resolvers in order. */
@FunctionalInterface
public interface ViewResolver {
  /** The view, or null to let the next resolver try. */
  @Nullable View resolveViewName(String viewName, Locale locale) throws Exception;
}
