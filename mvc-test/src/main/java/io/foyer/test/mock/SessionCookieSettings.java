package io.foyer.test.mock;

import jakarta.servlet.SessionCookieConfig;
import jakarta.servlet.http.Cookie;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The session cookie settings of a mock servlet context. */
final class SessionCookieSettings implements SessionCookieConfig {
  private final Cookie attributes = new Cookie("JSESSIONID", "");
  private @Nullable String name;

  @Override
  public void setName(String name) {
    this.name = name;
  }

  @Override
  public @Nullable String getName() {
    return name;
  }

  @Override
  public void setDomain(String domain) {
    attributes.setDomain(domain);
  }

  @Override
  public @Nullable String getDomain() {
    return attributes.getDomain();
  }

  @Override
  public void setPath(String path) {
    attributes.setPath(path);
  }

  @Override
  public @Nullable String getPath() {
    return attributes.getPath();
  }

  @Override
  @SuppressWarnings("removal")
  public void setComment(String comment) {
    attributes.setComment(comment);
  }

  @Override
  @SuppressWarnings("removal")
  public @Nullable String getComment() {
    return attributes.getComment();
  }

  @Override
  public void setHttpOnly(boolean httpOnly) {
    attributes.setHttpOnly(httpOnly);
  }

  @Override
  public boolean isHttpOnly() {
    return attributes.isHttpOnly();
  }

  @Override
  public void setSecure(boolean secure) {
    attributes.setSecure(secure);
  }

  @Override
  public boolean isSecure() {
    return attributes.getSecure();
  }

  @Override
  public void setMaxAge(int maxAge) {
    attributes.setMaxAge(maxAge);
  }

  @Override
  public int getMaxAge() {
    return attributes.getMaxAge();
  }

  @Override
  public void setAttribute(String name, String value) {
    attributes.setAttribute(name, value);
  }

  @Override
  public @Nullable String getAttribute(String name) {
    return attributes.getAttribute(name);
  }

  @Override
  public Map<String, String> getAttributes() {
    return attributes.getAttributes();
  }
}
