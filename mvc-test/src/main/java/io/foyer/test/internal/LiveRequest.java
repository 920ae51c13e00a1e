package io.foyer.test.internal;

import io.foyer.test.mock.MockHttpServletRequest;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.Enumeration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Jetty's request, with those parts of the test's that HTTP cannot carry: session, user, origin.
 */
final class LiveRequest extends HttpServletRequestWrapper {
  private final MockHttpServletRequest mock;

  LiveRequest(HttpServletRequest real, MockHttpServletRequest mock) {
    super(real);
    this.mock = mock;
  }

  @Override
  public ServletContext getServletContext() {
    return mock.getServletContext();
  }

  @Override
  public HttpSession getSession() {
    return mock.getSession();
  }

  @Override
  public @Nullable HttpSession getSession(boolean create) {
    return mock.getSession(create);
  }

  @Override
  public String changeSessionId() {
    return mock.changeSessionId();
  }

  @Override
  public @Nullable Principal getUserPrincipal() {
    return mock.getUserPrincipal();
  }

  @Override
  public @Nullable String getRemoteUser() {
    return mock.getRemoteUser();
  }

  @Override
  public boolean isUserInRole(String role) {
    return mock.isUserInRole(role);
  }

  @Override
  public void logout() throws ServletException {
    mock.logout();
  }

  @Override
  public String getRemoteAddr() {
    return mock.getRemoteAddr();
  }

  @Override
  public Locale getLocale() {
    return mock.getLocale();
  }

  @Override
  public Enumeration<Locale> getLocales() {
    return mock.getLocales();
  }

  @Override
  public boolean isSecure() {
    return mock.isSecure();
  }

  @Override
  public String getScheme() {
    return mock.getScheme();
  }

  @Override
  public String getServerName() {
    return mock.getServerName();
  }

  @Override
  public int getServerPort() {
    return mock.getServerPort();
  }

  @Override
  public StringBuffer getRequestURL() {
    return mock.getRequestURL();
  }
}
