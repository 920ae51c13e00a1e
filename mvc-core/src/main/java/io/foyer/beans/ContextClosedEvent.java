package io.foyer.beans;

/** A context is about to destroy its singletons. A parent's listeners also hear of each child. */
public class ContextClosedEvent extends ApplicationEvent {
  private static final long serialVersionUID = 1L;

  /** Creates the event for this context. */
  public ContextClosedEvent(ApplicationContext source) {
    super(source);
  }

  /** Returns the context that is closing. */
  public final ApplicationContext getApplicationContext() {
    return (ApplicationContext) getSource();
  }
}
