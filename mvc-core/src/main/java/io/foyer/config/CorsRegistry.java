package io.foyer.config;

import io.foyer.cors.CorsConfiguration;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects the rules for cross-origin requests. The first pattern that matches a path applies. */
public final class CorsRegistry {
  private final Map<String, CorsRegistration> registrations = new LinkedHashMap<>();

  /** Creates an empty registry. */
  public CorsRegistry() {}

  /**
   * Allows GET, HEAD and POST on these paths from any origin, with any header and without
   * credentials, and lets browsers remember that for 30 minutes. The returned registration changes
   * those defaults.
   */
  public CorsRegistration addMapping(String pathPattern) {
    CorsRegistration registration = new CorsRegistration();
    registrations.put(pathPattern, registration);
    return registration;
  }

  /** Returns the rules by path pattern, in the order added. */
  public Map<String, CorsConfiguration> getCorsConfigurations() {
    Map<String, CorsConfiguration> rules = new LinkedHashMap<>();
    for (Map.Entry<String, CorsRegistration> entry : registrations.entrySet()) {
      rules.put(entry.getKey(), entry.getValue().getCorsConfiguration());
    }
    return rules;
  }
}
