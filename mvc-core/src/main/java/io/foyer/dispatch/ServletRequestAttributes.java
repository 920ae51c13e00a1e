package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link RequestAttributes} on a Servlet request: what {@link RequestContextHolder} returns. */
public class ServletRequestAttributes implements RequestAttributes {
  private static final String SESSION_CALLBACK = "io.foyer.onSessionEnd.";

  private final HttpServletRequest request;
  private final @Nullable HttpServletResponse response;
  private final Map<String, Runnable> callbacks = new LinkedHashMap<>(0);
  private final Map<String, Object> readFromSession = new HashMap<>(0);

  public ServletRequestAttributes(HttpServletRequest request) {
    this(request, null);
  }

  public ServletRequestAttributes(
      HttpServletRequest request, @Nullable HttpServletResponse response) {
    this.request = request;
    this.response = response;
  }

  public final HttpServletRequest getRequest() {
    return request;
  }

  public final @Nullable HttpServletResponse getResponse() {
    return response;
  }

  @Override
  public synchronized @Nullable Object getAttribute(String name, int scope) {
    if (scope == SCOPE_REQUEST) {
      return request.getAttribute(name);
    }
    HttpSession session = request.getSession(false);
    if (session == null) {
      return null;
    }
    Object value = session.getAttribute(name);
    if (value != null && readFromSession.put(name, value) == null) {
      // The caller may change it. Marked now, it is among what a store writes before the response.
      session.setAttribute(name, value);
    }
    return value;
  }

  @Override
  public synchronized void setAttribute(String name, Object value, int scope) {
    if (scope == SCOPE_REQUEST) {
      request.setAttribute(name, value);
    } else {
      request.getSession().setAttribute(name, value);
      readFromSession.put(name, value);
    }
  }

  @Override
  public synchronized void removeAttribute(String name, int scope) {
    HttpSession session = request.getSession(false);
    if (scope == SCOPE_REQUEST) {
      callbacks.remove(name);
      request.removeAttribute(name);
    } else if (session != null) {
      session.removeAttribute(SESSION_CALLBACK + name);
      session.removeAttribute(name);
    }
  }

  @Override
  public String[] getAttributeNames(int scope) {
    HttpSession session = request.getSession(false);
    Enumeration<String> names =
        scope == SCOPE_REQUEST
            ? request.getAttributeNames()
            : session != null ? session.getAttributeNames() : Collections.emptyEnumeration();
    return Collections.list(names).toArray(new String[0]);
  }

  @Override
  public synchronized void registerDestructionCallback(String name, Runnable callback, int scope) {
    if (scope == SCOPE_REQUEST) {
      callbacks.put(name, callback);
    } else {
      request.getSession().setAttribute(SESSION_CALLBACK + name, new SessionEnd(callback));
    }
  }

  @Override
  public String getSessionId() {
    return request.getSession().getId();
  }

  @Override
  public Object getSessionMutex() {
    return request.getSession();
  }

  /** Sets again the session attributes that were used, and runs the request scope's callbacks. */
  public synchronized void requestCompleted() {
    try {
      HttpSession session = readFromSession.isEmpty() ? null : request.getSession(false);
      for (Map.Entry<String, Object> read : readFromSession.entrySet()) {
        if (session != null && session.getAttribute(read.getKey()) == read.getValue()) {
          session.setAttribute(read.getKey(), read.getValue());
        }
      }
    } catch (IllegalStateException invalidatedMeanwhile) {
      // Nothing is left to replicate.
    }
    readFromSession.clear();
    List<Runnable> due = List.copyOf(callbacks.values());
    callbacks.clear();
    for (Runnable callback : due) {
      callback.run();
    }
  }
}
