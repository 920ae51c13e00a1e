package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Decides a request's locale, and may remember a client's choice. */
public interface LocaleResolver {
  Locale resolveLocale(HttpServletRequest request);

  /**
   * Remembers the locale for this client; null forgets it.
   *
   * @throws UnsupportedOperationException if this resolver cannot
   */
  void setLocale(
      HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale);

  /** The client's time zone, or null if this resolver keeps none. */
  default @Nullable TimeZone resolveTimeZone(HttpServletRequest request) {
    return null;
  }
}
