package io.foyer.beans;

/**
 * A bean that receives events.
 *
 * @param <E> the events that it receives
 */
@FunctionalInterface
public interface ApplicationListener<E extends ApplicationEvent> {
  /** Called on the thread that published the event. */
  void onApplicationEvent(E event);
}
