package io.foyer.handler.support;

/** Lets a handler say that its controller's {@code @SessionAttributes} are no longer needed. */
public interface SessionStatus {
  /** Removes the attributes from the session once the handler returns. */
  void setComplete();

  boolean isComplete();
}
