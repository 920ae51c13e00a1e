package io.foyer.i18n;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps a client's choice of locale in its session. Only making a choice creates a session. */
public class SessionLocaleResolver extends AbstractLocaleResolver {
  /** The session attribute that holds the {@link Locale}, unless another is set. */
  public static final String LOCALE_SESSION_ATTRIBUTE_NAME = "io.foyer.locale";

  /** The session attribute in which the application may put the client's {@link TimeZone}. */
  public static final String TIME_ZONE_SESSION_ATTRIBUTE_NAME = "io.foyer.timeZone";

  private String attribute = LOCALE_SESSION_ATTRIBUTE_NAME;
  private @Nullable Function<HttpServletRequest, Locale> defaultFunction;

  public SessionLocaleResolver() {}

  public void setLocaleAttributeName(String name) {
    attribute = name;
  }

  /**
   * Sets what decides the locale of a client that has not chosen one, in place of the default
   * locale.
   */
  public void setDefaultLocaleFunction(Function<HttpServletRequest, Locale> function) {
    defaultFunction = function;
  }

  @Override
  public Locale resolveLocale(HttpServletRequest request) {
    if (read(request, attribute) instanceof Locale chosen) {
      return chosen;
    }
    return defaultFunction != null
        ? defaultFunction.apply(request)
        : determineDefaultLocale(request);
  }

  @Override
  public @Nullable TimeZone resolveTimeZone(HttpServletRequest request) {
    return read(request, TIME_ZONE_SESSION_ATTRIBUTE_NAME) instanceof TimeZone zone
        ? zone
        : super.resolveTimeZone(request);
  }

  @Override
  public void setLocale(
      HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
    if (locale == null && read(request, attribute) != null) {
      request.getSession().removeAttribute(attribute);
    } else if (locale != null) {
      request.getSession().setAttribute(attribute, locale);
    }
  }

  private static @Nullable Object read(HttpServletRequest request, String name) {
    HttpSession session = request.getSession(false);
    try {
      return session == null ? null : session.getAttribute(name);
    } catch (IllegalStateException invalidatedMeanwhile) {
      return null;
    }
  }
}
