package io.foyer.config;

import io.foyer.cors.CorsConfiguration;
import java.util.List;

/** The cross-origin rule of one path pattern. In each list, {@code *} allows everything. */
public final class CorsRegistration {
  private CorsConfiguration rule = new CorsConfiguration().applyPermitDefaultValues();

  CorsRegistration() {}

  /** Allows these origins only, each written in full: {@code https://shop.example}. */
  public CorsRegistration allowedOrigins(String... origins) {
    rule.setAllowedOrigins(List.of(origins));
    return this;
  }

  /** Allows the origins that match a pattern such as {@code https://*.shop.example}. */
  public CorsRegistration allowedOriginPatterns(String... patterns) {
    rule.setAllowedOriginPatterns(List.of(patterns));
    return this;
  }

  /** Allows these HTTP methods only. */
  public CorsRegistration allowedMethods(String... methods) {
    rule.setAllowedMethods(List.of(methods));
    return this;
  }

  /** Allows these request headers only. */
  public CorsRegistration allowedHeaders(String... headers) {
    rule.setAllowedHeaders(List.of(headers));
    return this;
  }

  /** Lets scripts read these response headers. */
  public CorsRegistration exposedHeaders(String... headers) {
    rule.setExposedHeaders(List.of(headers));
    return this;
  }

  /** Lets browsers send cookies. Together with the origin {@code *}, this stops start-up. */
  public CorsRegistration allowCredentials(boolean allowCredentials) {
    rule.setAllowCredentials(allowCredentials);
    return this;
  }

  /** Lets a public site call this application on a private network. */
  public CorsRegistration allowPrivateNetwork(boolean allowPrivateNetwork) {
    rule.setAllowPrivateNetwork(allowPrivateNetwork);
    return this;
  }

  /** Sets how many seconds a browser may keep the answer to a preflight request. */
  public CorsRegistration maxAge(long seconds) {
    rule.setMaxAge(seconds);
    return this;
  }

  /** Adds what another rule allows. */
  public CorsRegistration combine(CorsConfiguration other) {
    rule = rule.combine(other);
    return this;
  }

  CorsConfiguration getCorsConfiguration() {
    return rule;
  }
}
