package io.foyer.dispatch;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Short cuts to the cookies, session and parameters of a request, for interceptors and filters. */
public final class WebUtils {
  private WebUtils() {}

  /** Returns the first cookie of that name, or null. */
  public static @Nullable Cookie getCookie(HttpServletRequest request, String name) {
    Cookie[] cookies = request.getCookies();
    for (int i = 0; cookies != null && i < cookies.length; i++) {
      if (cookies[i].getName().equals(name)) {
        return cookies[i];
      }
    }
    return null;
  }

  /** Returns the attribute or null, without creating a session. */
  public static @Nullable Object getSessionAttribute(HttpServletRequest request, String name) {
    HttpSession session = request.getSession(false);
    return session == null ? null : session.getAttribute(name);
  }

  /** Sets the attribute. Null removes it, without creating a session. */
  public static void setSessionAttribute(
      HttpServletRequest request, String name, @Nullable Object value) {
    HttpSession session = request.getSession(value != null);
    if (session != null) {
      session.setAttribute(name, value);
    }
  }

  /**
   * Returns the parameters whose names have the prefix, sorted and without it. A value is a {@code
   * String}, or a {@code String[]} if there are several.
   */
  public static Map<String, Object> getParametersStartingWith(
      ServletRequest request, @Nullable String prefix) {
    String start = prefix == null ? "" : prefix;
    Map<String, Object> found = new TreeMap<>();
    request
        .getParameterMap()
        .forEach(
            (name, values) -> {
              if (name.startsWith(start) && values.length > 0) {
                found.put(name.substring(start.length()), values.length == 1 ? values[0] : values);
              }
            });
    return found;
  }
}
