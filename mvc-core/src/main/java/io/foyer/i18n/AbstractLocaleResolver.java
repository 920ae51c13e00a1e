package io.foyer.i18n;

import io.foyer.dispatch.LocaleResolver;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A base for locale resolvers that holds the locale and time zone to fall back on. */
public abstract class AbstractLocaleResolver implements LocaleResolver {
  private @Nullable Locale defaultLocale;
  private @Nullable TimeZone defaultTimeZone;

  protected AbstractLocaleResolver() {}

  public void setDefaultLocale(@Nullable Locale defaultLocale) {
    this.defaultLocale = defaultLocale;
  }

  public @Nullable Locale getDefaultLocale() {
    return defaultLocale;
  }

  public void setDefaultTimeZone(@Nullable TimeZone defaultTimeZone) {
    this.defaultTimeZone = defaultTimeZone;
  }

  @Override
  public @Nullable TimeZone resolveTimeZone(HttpServletRequest request) {
    return defaultTimeZone;
  }

  /** The locale of a client that has not chosen one: the default, or else the one it asks for. */
  protected Locale determineDefaultLocale(HttpServletRequest request) {
    return defaultLocale != null ? defaultLocale : request.getLocale();
  }

  /** Refuses; a resolver that can remember a choice overrides this. */
  @Override
  public void setLocale(
      HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
    throw new UnsupportedOperationException(
        getClass().getSimpleName()
            + " cannot remember a locale. Declare a SessionLocaleResolver or a CookieLocaleResolver as a bean.");
  }
}
