package io.foyer.dispatch;

import java.security.Principal;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request without Servlet types. A handler may take one as a parameter. */
public interface WebRequest extends RequestAttributes {
  @Nullable String getHeader(String name);

  String @Nullable [] getHeaderValues(String name);

  Iterator<String> getHeaderNames();

  @Nullable String getParameter(String name);

  String @Nullable [] getParameterValues(String name);

  Iterator<String> getParameterNames();

  Map<String, String[]> getParameterMap();

  Locale getLocale();

  String getContextPath();

  @Nullable String getRemoteUser();

  @Nullable Principal getUserPrincipal();

  boolean isUserInRole(String role);

  boolean isSecure();

  /** See {@link #checkNotModified(String, long)}. */
  default boolean checkNotModified(long lastModified) {
    return checkNotModified(null, lastModified);
  }

  /** See {@link #checkNotModified(String, long)}. */
  default boolean checkNotModified(String etag) {
    return checkNotModified(etag, -1);
  }

  /**
   * Evaluates the request's conditions, and sets the validators on the response. If this returns
   * true the status is 304 or 412, and the handler should return null.
   *
   * @param lastModified milliseconds since 1970, or -1 if unknown
   */
  boolean checkNotModified(@Nullable String etag, long lastModified);

  /** {@code uri=/path}, and on request the client's address, session and user. */
  String getDescription(boolean includeClientInfo);
}
