package io.foyer.beans;

/** Sends events to the listeners of a context and of its ancestors. */
@FunctionalInterface
public interface ApplicationEventPublisher {
  /**
   * Calls each listener that accepts the event, in order and on this thread. What a listener throws
   * reaches the caller.
   */
  void publishEvent(Object event);
}
