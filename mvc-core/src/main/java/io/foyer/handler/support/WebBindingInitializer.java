package io.foyer.handler.support;

import io.foyer.bind.WebDataBinder;

/** Sets up every binder of a dispatcher, before any {@code @InitBinder} method does. */
@FunctionalInterface
public interface WebBindingInitializer {
  void initBinder(WebDataBinder binder);
}
