package io.foyer.cors;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Chooses the CORS rules for a request. */
@FunctionalInterface
public interface CorsConfigurationSource {

  /** Returns the rules, or null to send no CORS headers, so that browsers refuse other origins. */
  @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request);
}
