package io.foyer.handler.call;

import org.jspecify.annotations.Nullable;

/** Writes a method's result to the response, or notes in the call's container what to render. */
public interface ResultWriter {
  void write(@Nullable Object value, Call call) throws Exception;

  /** Whether the result is always a body, so that no view and no model can follow. */
  default boolean writesBody() {
    return false;
  }
}
