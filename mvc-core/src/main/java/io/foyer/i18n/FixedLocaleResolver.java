package io.foyer.i18n;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Gives every request the same locale: the default locale, or else the JVM's. */
public class FixedLocaleResolver extends AbstractLocaleResolver {
  public FixedLocaleResolver() {}

  public FixedLocaleResolver(Locale locale) {
    this(locale, null);
  }

  @SuppressWarnings("this-escape")
  public FixedLocaleResolver(Locale locale, @Nullable TimeZone timeZone) {
    setDefaultLocale(locale);
    setDefaultTimeZone(timeZone);
  }

  @Override
  public Locale resolveLocale(HttpServletRequest request) {
    return requireNonNullElse(getDefaultLocale(), Locale.getDefault());
  }
}
