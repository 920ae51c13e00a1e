package io.foyer.dispatch.internal;

/** A handler that calls {@link Exchange#publish} itself if it shows the request to anyone. */
public interface Planned {
  /** Whether it writes a body rather than a page, so that its clients expect errors as data. */
  boolean writesBody();
}
