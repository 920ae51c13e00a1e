package io.foyer.convert.internal;

import org.jspecify.annotations.Nullable;

/** One way from a type to another, chosen ahead of time. */
@FunctionalInterface
interface Conversion {

  /** Converts a value that is not null; any runtime exception means that it does not fit. */
  @Nullable Object apply(Object value);
}
