package io.foyer.i18n;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.foyer.dispatch.WebUtils;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a client's choice of locale in a cookie, as a language tag. A cookie that holds no locale
 * is ignored, so that it cannot lock its client out.
 */
public class CookieLocaleResolver extends AbstractLocaleResolver {
  public static final String DEFAULT_COOKIE_NAME = "io.foyer.locale";

  /** Holds a choice made during this request, which the request's cookies do not show yet. */
  private static final String CHANGED = "io.foyer.changedLocale";

  private String name;
  private String path = "/";
  private @Nullable String domain;
  private @Nullable String sameSite = "Lax";
  private int maxAge = -1;
  private boolean secure;
  private boolean httpOnly;
  private @Nullable Function<HttpServletRequest, Locale> defaultFunction;

  public CookieLocaleResolver() {
    this(DEFAULT_COOKIE_NAME);
  }

  public CookieLocaleResolver(String cookieName) {
    name = cookieName;
  }

  public void setCookieName(String name) {
    this.name = name;
  }

  /** Sets the cookie's path; {@code /} by default. */
  public void setCookiePath(String path) {
    this.path = path;
  }

  public void setCookieDomain(@Nullable String domain) {
    this.domain = domain;
  }

  /** Sets the cookie's {@code SameSite} attribute; {@code Lax} by default. */
  public void setCookieSameSite(@Nullable String sameSite) {
    this.sameSite = sameSite;
  }

  /** Sets how long the cookie lasts; by default, until the browser closes. */
  public void setCookieMaxAge(Duration maxAge) {
    this.maxAge = (int) Math.min(maxAge.toSeconds(), Integer.MAX_VALUE);
  }

  /** Sets how many seconds the cookie lasts; -1 for until the browser closes. */
  public void setCookieMaxAge(int seconds) {
    maxAge = seconds;
  }

  public void setCookieSecure(boolean secure) {
    this.secure = secure;
  }

  public void setCookieHttpOnly(boolean httpOnly) {
    this.httpOnly = httpOnly;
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
    String tag =
        request.getAttribute(CHANGED) instanceof String changed ? changed : cookieValue(request);
    Locale chosen = LocaleText.parse(tag);
    if (chosen != null) {
      return chosen;
    }
    return defaultFunction != null
        ? defaultFunction.apply(request)
        : determineDefaultLocale(request);
  }

  private String cookieValue(HttpServletRequest request) {
    Cookie cookie = WebUtils.getCookie(request, name);
    return cookie == null ? "" : requireNonNullElse(cookie.getValue(), "");
  }

  @Override
  public void setLocale(
      HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
    Cookie cookie = new Cookie(name, locale == null ? "" : locale.toLanguageTag());
    cookie.setMaxAge(locale == null ? 0 : maxAge);
    cookie.setPath(path);
    cookie.setSecure(secure);
    cookie.setHttpOnly(httpOnly);
    cookie.setAttribute("SameSite", sameSite);
    if (domain != null) {
      cookie.setDomain(domain);
    }
    requireNonNull(response, "A locale cookie needs the response.").addCookie(cookie);
    request.setAttribute(CHANGED, cookie.getValue());
  }
}
