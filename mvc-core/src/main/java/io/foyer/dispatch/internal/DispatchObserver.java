package io.foyer.dispatch.internal;

import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.ModelAndView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hears what the dispatcher does with a request that carries it as an attribute. For tests. */
public interface DispatchObserver {
  String ATTRIBUTE = "io.foyer.observer";

  /** A handler was found. */
  default void mapped(HandlerExecutionChain chain) {}

  /** No handler was found; these routes came nearest. */
  default void unmatched(List<String> nearMisses) {}

  /** This is about to be rendered. */
  default void rendering(ModelAndView modelAndView) {}

  /** The exception is about to go to the resolvers. */
  default void failed(Exception exception) {}

  /** A problem document was sent, where a page would get {@code sendError} with this reason. */
  default void refused(@Nullable String reason) {}

  /** The result of an asynchronous handler, or its exception, is about to be dispatched. */
  default void asyncResult(@Nullable Object result) {}

  /** Whether an unhandled exception should leave the servlet with its cause in plain sight. */
  default boolean wantsCauses() {
    return true;
  }
}
