package io.foyer.cors;

import static java.util.Objects.requireNonNull;

import io.foyer.http.ResponseStatusException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Applies CORS rules ahead of other filters and servlets, and answers every preflight request
 * itself. Use it when a filter, such as one for log-in, may answer before the dispatcher does.
 */
public class CorsFilter implements Filter {
  private final CorsConfigurationSource source;

  /** Creates a filter that asks the source about each request. */
  public CorsFilter(CorsConfigurationSource source) {
    this.source = requireNonNull(source, "source");
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (request.getDispatcherType() != DispatcherType.REQUEST
        || admits((HttpServletRequest) request, (HttpServletResponse) response)) {
      chain.doFilter(request, response);
    }
  }

  private boolean admits(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    CorsConfiguration configuration;
    try {
      configuration = source.getCorsConfiguration(request);
    } catch (ResponseStatusException badPath) {
      response.sendError(badPath.getStatusCode().value(), badPath.getReason());
      return false;
    }
    return (configuration == null || configuration.admits(request, response))
        && !CorsUtils.isPreFlightRequest(request);
  }
}
