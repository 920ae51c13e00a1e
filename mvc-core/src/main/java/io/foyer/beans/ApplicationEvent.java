package io.foyer.beans;

import java.util.EventObject;

/** Something that happened, as an {@link ApplicationListener} receives it. */
public abstract class ApplicationEvent extends EventObject {
  private static final long serialVersionUID = 1L;

  private final long timestamp = System.currentTimeMillis();

  /** Creates an event that comes from the source. */
  public ApplicationEvent(Object source) {
    super(source);
  }

  /** Returns when the event was created, in milliseconds since 1970. */
  public final long getTimestamp() {
    return timestamp;
  }
}
