package io.foyer.beans;

/** A context has created its singletons. A parent's listeners also hear of each child. */
public class ContextRefreshedEvent extends ApplicationEvent {
  private static final long serialVersionUID = 1L;

  /** Creates the event for this context. */
  public ContextRefreshedEvent(ApplicationContext source) {
    super(source);
  }

  /** Returns the context that has started. */
  public final ApplicationContext getApplicationContext() {
    return (ApplicationContext) getSource();
  }
}
