package io.foyer.dispatch;

import org.jspecify.annotations.Nullable;

/** The attributes of a request and of its session, reached by scope. */
public interface RequestAttributes {
  int SCOPE_REQUEST = 0;
  int SCOPE_SESSION = 1;

  /**
   * The value, or null. A session attribute read here is set again when the request ends, so that a
   * replicating container sees changes made inside it.
   */
  @Nullable Object getAttribute(String name, int scope);

  /** Creates the session if the scope needs one. */
  void setAttribute(String name, Object value, int scope);

  void removeAttribute(String name, int scope);

  String[] getAttributeNames(int scope);

  /** Runs the callback when the scope ends. One for a stored session must be serializable. */
  void registerDestructionCallback(String name, Runnable callback, int scope);

  /** Creates the session if there is none. */
  String getSessionId();

  /** The object to lock while changing the session, which is created if there is none. */
  Object getSessionMutex();
}
