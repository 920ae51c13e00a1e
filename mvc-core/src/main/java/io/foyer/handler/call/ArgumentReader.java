package io.foyer.handler.call;

import org.jspecify.annotations.Nullable;

/** Gets one argument from a request. Everything that can be decided in advance already is. */
public interface ArgumentReader {
  @Nullable Object read(Call call) throws Exception;

  /** Whether the method can see the model through this argument. */
  default boolean showsModel() {
    return false;
  }

  /** The path variable without which reading fails, if there is one. */
  default @Nullable String neededPathVariable() {
    return null;
  }
}
