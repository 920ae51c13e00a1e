package io.foyer.routing;

import io.foyer.core.internal.Problems;
import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.path.UrlPattern;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The CORS rules for the paths of one pattern, as the first interceptor of a chain. */
record CorsGate(UrlPattern pattern, CorsConfiguration rules) implements HandlerInterceptor {

  /** Reports rules that no browser should be given. */
  static CorsGate checked(
      UrlPattern pattern, CorsConfiguration rules, @Nullable Route route, Problems problems) {
    try {
      rules.validateAllowCredentials();
      rules.validateAllowPrivateNetwork();
    } catch (IllegalArgumentException unsafe) {
      problems.add(
          (route == null ? "The CORS mapping for " + pattern : route.place())
              + ": "
              + unsafe.getMessage());
    }
    return new CorsGate(pattern, rules);
  }

  /** An include is part of a page that was let in before, and cannot set headers. */
  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws IOException {
    return request.getDispatcherType() == DispatcherType.INCLUDE || rules.admits(request, response);
  }
}
