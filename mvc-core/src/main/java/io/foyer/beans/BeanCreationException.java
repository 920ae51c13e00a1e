package io.foyer.beans;

import org.jspecify.annotations.Nullable;

/**
 * A bean could not be created, injected or initialised. The cause is what its own code threw, if it
 * did.
 */
public class BeanCreationException extends BeansException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with this message. */
  public BeanCreationException(String message) {
    super(message);
  }

  /** Creates an exception with this message and cause. */
  public BeanCreationException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
