package io.foyer.test.mock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.foyer.test.internal.Application;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpUpgradeHandler;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.security.Principal;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A request that a test fills in through setters. It starts as an anonymous request in English to
 * {@code http://localhost}, without a session.
 *
 * <p>The body can be taken once, as a stream or as a reader. A form body adds its fields to the
 * parameters only if it was not taken first, and is then spent. The query string and the parameters
 * are set separately.
 */
public class MockHttpServletRequest extends MockMessage {
  private final ServletContext servletContext;
  private final AttributeTable attributes = new AttributeTable();
  private final Set<String> roles = new HashSet<>();
  private String method;
  private String requestUri;
  private String contextPath = "";
  private String servletPath = "";
  private @Nullable String pathInfo;
  private @Nullable String queryString;
  private @Nullable HttpServletMapping mapping;
  private DispatcherType dispatcherType = DispatcherType.REQUEST;
  private @Nullable HttpSession session;
  private @Nullable String requestedSessionId;
  private @Nullable Boolean requestedSessionIdValid;
  private @Nullable Boolean requestedSessionIdFromCookie;
  private boolean requestedSessionIdFromUrl;
  private @Nullable Principal userPrincipal;
  private @Nullable String remoteUser;
  private @Nullable String authType;
  private boolean asyncSupported;
  private volatile boolean asyncStarted;
  private volatile @Nullable MockAsyncContext asyncContext;
  private @Nullable HttpServletResponse response;

  public MockHttpServletRequest() {
    this(null, "", "");
  }

  public MockHttpServletRequest(@Nullable String method, @Nullable String requestUri) {
    this(null, method, requestUri);
  }

  public MockHttpServletRequest(@Nullable ServletContext servletContext) {
    this(servletContext, "", "");
  }

  public MockHttpServletRequest(
      @Nullable ServletContext servletContext,
      @Nullable String method,
      @Nullable String requestUri) {
    this.servletContext = servletContext != null ? servletContext : new MockServletContext();
    this.method = requireNonNullElse(method, "");
    this.requestUri = requireNonNullElse(requestUri, "");
  }

  @Override
  public ServletContext getServletContext() {
    return servletContext;
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return attributes.get(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    return Collections.enumeration(attributes.names());
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    attributes.put(name, value);
  }

  @Override
  public void removeAttribute(String name) {
    attributes.put(name, null);
  }

  public void clearAttributes() {
    attributes.clear();
  }

  @Override
  public String getMethod() {
    return method;
  }

  public void setMethod(String method) {
    this.method = method;
  }

  @Override
  public String getRequestURI() {
    return requestUri;
  }

  public void setRequestURI(String requestUri) {
    this.requestUri = requestUri;
  }

  @Override
  @SuppressWarnings("JdkObsolete") // The interface's return type.
  public StringBuffer getRequestURL() {
    StringBuffer url = new StringBuffer(getScheme()).append("://").append(getServerName());
    if (getServerPort() != (getScheme().equalsIgnoreCase("https") ? 443 : 80)) {
      url.append(':').append(getServerPort());
    }
    return url.append(requestUri);
  }

  @Override
  public String getContextPath() {
    return contextPath;
  }

  public void setContextPath(String contextPath) {
    this.contextPath = contextPath;
  }

  @Override
  public String getServletPath() {
    return servletPath;
  }

  public void setServletPath(String servletPath) {
    this.servletPath = servletPath;
  }

  @Override
  public @Nullable String getPathInfo() {
    return pathInfo;
  }

  public void setPathInfo(@Nullable String pathInfo) {
    this.pathInfo = pathInfo;
  }

  @Override
  public @Nullable String getPathTranslated() {
    return pathInfo == null ? null : servletContext.getRealPath(pathInfo);
  }

  @Override
  public @Nullable String getQueryString() {
    return queryString;
  }

  public void setQueryString(@Nullable String queryString) {
    this.queryString = queryString;
  }

  /** The mapping that was set; otherwise a prefix if there is path info, and else the default. */
  @Override
  public HttpServletMapping getHttpServletMapping() {
    if (mapping != null) {
      return mapping;
    }
    return pathInfo == null
        ? new MockHttpServletMapping("", "/", Application.SERVLET_NAME, MappingMatch.DEFAULT)
        : new MockHttpServletMapping(
            pathInfo.replaceFirst("^/", ""),
            servletPath + "/*",
            Application.SERVLET_NAME,
            MappingMatch.PATH);
  }

  public void setHttpServletMapping(@Nullable HttpServletMapping mapping) {
    this.mapping = mapping;
  }

  @Override
  public DispatcherType getDispatcherType() {
    return dispatcherType;
  }

  public void setDispatcherType(DispatcherType dispatcherType) {
    this.dispatcherType = dispatcherType;
  }

  @Override
  public RequestDispatcher getRequestDispatcher(String path) {
    return new MockRequestDispatcher(path);
  }

  public void setSession(@Nullable HttpSession session) {
    this.session = session;
    if (session instanceof MockHttpSession mock) {
      mock.access();
    }
  }

  @Override
  public HttpSession getSession() {
    return requireNonNull(getSession(true));
  }

  @Override
  public synchronized @Nullable HttpSession getSession(boolean create) {
    if (session instanceof MockHttpSession mock && mock.isInvalid()) {
      session = null;
    }
    if (session == null && create) {
      session = new MockHttpSession(servletContext);
    }
    return session;
  }

  @Override
  public String changeSessionId() {
    HttpSession current = getSession(false);
    if (current == null) {
      throw new IllegalStateException("The request has no session.");
    }
    return current instanceof MockHttpSession mock ? mock.changeSessionId() : current.getId();
  }

  @Override
  public @Nullable String getRequestedSessionId() {
    return requestedSessionId;
  }

  public void setRequestedSessionId(@Nullable String id) {
    this.requestedSessionId = id;
  }

  @Override
  public boolean isRequestedSessionIdValid() {
    HttpSession current = getSession(false);
    return requireNonNullElse(
        requestedSessionIdValid, current != null && current.getId().equals(requestedSessionId));
  }

  /** Overrules the comparison of the requested id with that of the session. */
  public void setRequestedSessionIdValid(boolean valid) {
    requestedSessionIdValid = valid;
  }

  @Override
  public boolean isRequestedSessionIdFromCookie() {
    return requireNonNullElse(
        requestedSessionIdFromCookie, requestedSessionId != null && !requestedSessionIdFromUrl);
  }

  public void setRequestedSessionIdFromCookie(boolean fromCookie) {
    requestedSessionIdFromCookie = fromCookie;
  }

  @Override
  public boolean isRequestedSessionIdFromURL() {
    return requestedSessionIdFromUrl;
  }

  public void setRequestedSessionIdFromURL(boolean fromUrl) {
    requestedSessionIdFromUrl = fromUrl;
  }

  @Override
  public @Nullable Principal getUserPrincipal() {
    return userPrincipal;
  }

  public void setUserPrincipal(@Nullable Principal principal) {
    this.userPrincipal = principal;
  }

  @Override
  public @Nullable String getRemoteUser() {
    return remoteUser == null && userPrincipal != null ? userPrincipal.getName() : remoteUser;
  }

  public void setRemoteUser(@Nullable String remoteUser) {
    this.remoteUser = remoteUser;
  }

  @Override
  public @Nullable String getAuthType() {
    return authType;
  }

  public void setAuthType(@Nullable String authType) {
    this.authType = authType;
  }

  public void addUserRole(String role) {
    roles.add(role);
  }

  @Override
  public boolean isUserInRole(String role) {
    return roles.contains(role);
  }

  @Override
  public boolean authenticate(HttpServletResponse response) throws IOException {
    if (userPrincipal == null) {
      response.sendError(HttpServletResponse.SC_UNAUTHORIZED);
    }
    return userPrincipal != null;
  }

  @Override
  public void login(String username, String password) throws ServletException {
    throw new ServletException("A mock request has no login mechanism. Set a principal instead.");
  }

  @Override
  public void logout() throws ServletException {
    userPrincipal = null;
    remoteUser = null;
    authType = null;
    roles.clear();
  }

  @Override
  public <T extends HttpUpgradeHandler> T upgrade(Class<T> handlerClass) throws ServletException {
    throw new ServletException("A mock request has no connection to upgrade.");
  }

  /** Names the response that {@link #startAsync()} puts in the asynchronous context. */
  public void setResponse(HttpServletResponse response) {
    this.response = response;
  }

  @Override
  public AsyncContext startAsync() {
    return startAsync(this, response);
  }

  @Override
  public AsyncContext startAsync(ServletRequest request, @Nullable ServletResponse response) {
    if (!asyncSupported) {
      throw new IllegalStateException(
          "This request does not support async. Call setAsyncSupported(true).");
    }
    if (asyncStarted) {
      throw new IllegalStateException("startAsync() has already been called in this dispatch.");
    }
    MockAsyncContext previous = asyncContext;
    MockAsyncContext next = new MockAsyncContext(request, response);
    asyncContext = next;
    asyncStarted = true;
    if (previous != null) {
      previous.handOverTo(next);
    }
    return next;
  }

  @Override
  public boolean isAsyncStarted() {
    return asyncStarted;
  }

  public void setAsyncStarted(boolean asyncStarted) {
    this.asyncStarted = asyncStarted;
  }

  @Override
  public boolean isAsyncSupported() {
    return asyncSupported;
  }

  public void setAsyncSupported(boolean asyncSupported) {
    this.asyncSupported = asyncSupported;
  }

  /** The latest asynchronous context, even after it has completed; null if none was started. */
  @Override
  public @Nullable AsyncContext getAsyncContext() {
    return asyncContext;
  }

  public void setAsyncContext(@Nullable MockAsyncContext asyncContext) {
    this.asyncContext = asyncContext;
  }
}
