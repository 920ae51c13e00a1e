package io.foyer.beans;

import org.jspecify.annotations.Nullable;

/**
 * A bean could not be found or made. At start-up such failures are gathered into one report
 * instead.
 */
public class BeansException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with this message. */
  public BeansException(String message) {
    super(message);
  }

  /** Creates an exception with this message and cause. */
  public BeansException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
