package io.foyer.core;

import io.foyer.core.internal.CurrentRequest;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The locale and time zone of the request that this thread serves, or else the JVM's. */
public final class LocaleContextHolder {
  private static final ThreadLocal<@Nullable Locale> OUTSIDE_REQUESTS = new ThreadLocal<>();

  private LocaleContextHolder() {}

  public static Locale getLocale() {
    CurrentRequest request = CurrentRequest.get();
    Locale locale = request != null ? request.locale() : OUTSIDE_REQUESTS.get();
    return locale != null ? locale : Locale.getDefault();
  }

  /** Overrides the locale until the request ends; outside a request, until it is set to null. */
  public static void setLocale(@Nullable Locale locale) {
    CurrentRequest request = CurrentRequest.get();
    if (request != null) {
      request.overrideLocale(locale);
    } else {
      OUTSIDE_REQUESTS.set(locale);
    }
  }

  /** Undoes {@link #setLocale}. */
  public static void resetLocaleContext() {
    setLocale(null);
  }

  public static TimeZone getTimeZone() {
    CurrentRequest request = CurrentRequest.get();
    TimeZone zone = request == null ? null : request.timeZone();
    return zone != null ? zone : TimeZone.getDefault();
  }
}
