package io.foyer.cors;

import io.foyer.core.internal.Mistake;
import io.foyer.dispatch.internal.CanonicalPath;
import io.foyer.path.UrlPattern;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a request the rules of the first pattern that its path matches. Fill it before use. */
public class UrlBasedCorsConfigurationSource implements CorsConfigurationSource {
  private final Map<String, CorsConfiguration> configurations = new LinkedHashMap<>();
  private final List<UrlPattern> patterns = new ArrayList<>();
  private final Map<String, CorsConfiguration> view = Collections.unmodifiableMap(configurations);

  /** Creates a source without rules. */
  public UrlBasedCorsConfigurationSource() {}

  /**
   * Adds rules for a path pattern, or replaces those that it has.
   *
   * @throws IllegalArgumentException if the pattern is malformed, or the rules trust any origin
   *     with credentials
   */
  public void registerCorsConfiguration(String pattern, CorsConfiguration configuration) {
    configuration.validateAllowCredentials();
    configuration.validateAllowPrivateNetwork();
    try {
      UrlPattern parsed = UrlPattern.parse(pattern);
      if (configurations.put(parsed.text(), configuration) == null) {
        patterns.add(parsed);
      }
    } catch (Mistake mistake) {
      throw new IllegalArgumentException(mistake.getMessage(), mistake);
    }
  }

  /** Replaces all rules; the order of the map is the order of the search. */
  public void setCorsConfigurations(@Nullable Map<String, CorsConfiguration> byPattern) {
    Map<String, CorsConfiguration> copy =
        new LinkedHashMap<>(byPattern == null ? Map.of() : byPattern);
    configurations.clear();
    patterns.clear();
    copy.forEach(this::registerCorsConfiguration);
  }

  /** Returns the rules by pattern, read-only. */
  public Map<String, CorsConfiguration> getCorsConfigurations() {
    return view;
  }

  @Override
  public @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request) {
    String path = CanonicalPath.of(request, true);
    for (UrlPattern pattern : patterns) {
      if (pattern.matches(path)) {
        return configurations.get(pattern.text());
      }
    }
    return null;
  }
}
