package io.foyer.dispatch;

import io.foyer.dispatch.internal.ConditionalRequests;
import io.foyer.http.HttpMethod;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link NativeWebRequest} on a Servlet request. */
public class ServletWebRequest extends ServletRequestAttributes implements NativeWebRequest {
  private boolean notModified;

  public ServletWebRequest(HttpServletRequest request) {
    super(request);
  }

  public ServletWebRequest(HttpServletRequest request, @Nullable HttpServletResponse response) {
    super(request, response);
  }

  public HttpMethod getHttpMethod() {
    return HttpMethod.valueOf(getRequest().getMethod());
  }

  @Override
  public Object getNativeRequest() {
    return getRequest();
  }

  @Override
  public @Nullable Object getNativeResponse() {
    return getResponse();
  }

  @Override
  public <T> @Nullable T getNativeRequest(Class<T> type) {
    ServletRequest layer = getRequest();
    while (!type.isInstance(layer) && layer instanceof ServletRequestWrapper wrapper) {
      layer = wrapper.getRequest();
    }
    return type.isInstance(layer) ? type.cast(layer) : null;
  }

  @Override
  public <T> @Nullable T getNativeResponse(Class<T> type) {
    ServletResponse layer = getResponse();
    while (!type.isInstance(layer) && layer instanceof ServletResponseWrapper wrapper) {
      layer = wrapper.getResponse();
    }
    return type.isInstance(layer) ? type.cast(layer) : null;
  }

  @Override
  public @Nullable String getHeader(String name) {
    return getRequest().getHeader(name);
  }

  @Override
  public String @Nullable [] getHeaderValues(String name) {
    List<String> values = Collections.list(getRequest().getHeaders(name));
    return values.isEmpty() ? null : values.toArray(new String[0]);
  }

  @Override
  public Iterator<String> getHeaderNames() {
    return getRequest().getHeaderNames().asIterator();
  }

  @Override
  public @Nullable String getParameter(String name) {
    return getRequest().getParameter(name);
  }

  @Override
  public String @Nullable [] getParameterValues(String name) {
    return getRequest().getParameterValues(name);
  }

  @Override
  public Iterator<String> getParameterNames() {
    return getRequest().getParameterNames().asIterator();
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    return getRequest().getParameterMap();
  }

  @Override
  public Locale getLocale() {
    return getRequest().getLocale();
  }

  @Override
  public String getContextPath() {
    return getRequest().getContextPath();
  }

  @Override
  public @Nullable String getRemoteUser() {
    return getRequest().getRemoteUser();
  }

  @Override
  public @Nullable Principal getUserPrincipal() {
    return getRequest().getUserPrincipal();
  }

  @Override
  public boolean isUserInRole(String role) {
    return getRequest().isUserInRole(role);
  }

  @Override
  public boolean isSecure() {
    return getRequest().isSecure();
  }

  @Override
  public boolean checkNotModified(@Nullable String etag, long lastModified) {
    notModified =
        notModified || ConditionalRequests.answer(getRequest(), getResponse(), etag, lastModified);
    return notModified;
  }

  /** Whether {@link #checkNotModified} has answered the request. */
  public boolean isNotModified() {
    return notModified;
  }

  @Override
  public String getDescription(boolean includeClientInfo) {
    StringBuilder text = new StringBuilder("uri=").append(getRequest().getRequestURI());
    if (includeClientInfo) {
      HttpSession session = getRequest().getSession(false);
      text.append(";client=").append(getRequest().getRemoteAddr());
      text.append(session == null ? "" : ";session=" + session.getId());
      text.append(getRemoteUser() == null ? "" : ";user=" + getRemoteUser());
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return "ServletWebRequest: " + getDescription(true);
  }
}
