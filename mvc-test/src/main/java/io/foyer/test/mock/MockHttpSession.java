package io.foyer.test.mock;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.util.Collections;
import java.util.Enumeration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A session in memory. It tells values that are an {@link HttpSessionBindingListener} when they are
 * bound and unbound, and refuses use once it has been invalidated.
 */
public class MockHttpSession implements HttpSession {
  private static final AtomicLong IDS = new AtomicLong();

  private final ServletContext servletContext;
  private final AttributeTable attributes = new AttributeTable();
  private final long creationTime = System.currentTimeMillis();
  private volatile String id;
  private volatile long lastAccessedTime = creationTime;
  private volatile int maxInactiveInterval;
  private volatile boolean isNew = true;
  private volatile boolean invalid;

  public MockHttpSession() {
    this(null);
  }

  public MockHttpSession(@Nullable ServletContext servletContext) {
    this(servletContext, null);
  }

  public MockHttpSession(@Nullable ServletContext servletContext, @Nullable String id) {
    this.servletContext = servletContext != null ? servletContext : new MockServletContext();
    this.id = id != null ? id : Long.toString(IDS.incrementAndGet());
  }

  @Override
  public String getId() {
    return id;
  }

  /** Gives the session a new id, and returns it. */
  public String changeSessionId() {
    id = Long.toString(IDS.incrementAndGet());
    return id;
  }

  /** Records that a request has joined the session, which is then no longer new. */
  public void access() {
    lastAccessedTime = System.currentTimeMillis();
    isNew = false;
  }

  @Override
  public long getCreationTime() {
    requireValid();
    return creationTime;
  }

  @Override
  public long getLastAccessedTime() {
    requireValid();
    return lastAccessedTime;
  }

  @Override
  public ServletContext getServletContext() {
    return servletContext;
  }

  @Override
  public int getMaxInactiveInterval() {
    return maxInactiveInterval;
  }

  @Override
  public void setMaxInactiveInterval(int seconds) {
    maxInactiveInterval = seconds;
  }

  @Override
  public boolean isNew() {
    requireValid();
    return isNew;
  }

  public void setNew(boolean isNew) {
    this.isNew = isNew;
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    requireValid();
    return attributes.get(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    requireValid();
    return Collections.enumeration(attributes.names());
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    requireValid();
    Object old = attributes.put(name, value);
    if (old == value) {
      return;
    }
    if (value instanceof HttpSessionBindingListener listener) {
      listener.valueBound(new HttpSessionBindingEvent(this, name, value));
    }
    if (old instanceof HttpSessionBindingListener listener) {
      listener.valueUnbound(new HttpSessionBindingEvent(this, name, old));
    }
  }

  @Override
  public void removeAttribute(String name) {
    setAttribute(name, null);
  }

  public void clearAttributes() {
    attributes.names().forEach(this::removeAttribute);
  }

  @Override
  public void invalidate() {
    requireValid();
    clearAttributes();
    invalid = true;
  }

  public boolean isInvalid() {
    return invalid;
  }

  private void requireValid() {
    if (invalid) {
      throw new IllegalStateException("The session has been invalidated.");
    }
  }
}
