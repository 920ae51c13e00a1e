package io.foyer.handler.call;

import java.util.ArrayList;
import java.util.List;

/** An exception and its causes, outermost first. */
public final class Causes {
  /** Causes can form a ring. */
  private static final int DEEPEST = 32;

  private Causes() {}

  public static List<Throwable> of(Throwable exception) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable cause = exception;
        cause != null && chain.size() < DEEPEST;
        cause = cause.getCause()) {
      chain.add(cause);
    }
    return chain;
  }
}
