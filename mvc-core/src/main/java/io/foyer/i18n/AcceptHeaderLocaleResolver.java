package io.foyer.i18n;

import io.foyer.util.StringUtils;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * Takes the locale from the {@code Accept-Language} header; the dispatcher's default. The default
 * locale is for requests that have no such header, or ask for no supported locale.
 */
public class AcceptHeaderLocaleResolver extends AbstractLocaleResolver {
  private List<Locale> supported = List.of();

  public AcceptHeaderLocaleResolver() {}

  /**
   * Sets the locales to choose among. One without a country serves every country of its language.
   */
  public void setSupportedLocales(List<Locale> locales) {
    supported = List.copyOf(locales);
  }

  public List<Locale> getSupportedLocales() {
    return supported;
  }

  @Override
  public Locale resolveLocale(HttpServletRequest request) {
    Locale fallback = getDefaultLocale();
    if (fallback != null && !StringUtils.hasText(request.getHeader("Accept-Language"))) {
      return fallback;
    }
    if (supported.isEmpty()) {
      return request.getLocale();
    }
    Locale sameLanguage = null;
    for (Locale wanted : Collections.list(request.getLocales())) {
      if (sameLanguage != null && !sameLanguage.getLanguage().equals(wanted.getLanguage())) {
        continue; // only a closer match of the preferred language can still win
      }
      if (supported.contains(wanted)) {
        return wanted;
      }
      for (Locale offered : supported) {
        if (offered.getCountry().isEmpty() && offered.getLanguage().equals(wanted.getLanguage())) {
          sameLanguage = offered;
        }
      }
    }
    return sameLanguage != null ? sameLanguage : determineDefaultLocale(request);
  }
}
