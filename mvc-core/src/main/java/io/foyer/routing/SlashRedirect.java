package io.foyer.routing;

import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.dispatch.internal.CanonicalPath;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;

/**
 * Sends a client to the same address without its trailing slash, keeping method, body and query.
 */
final class SlashRedirect implements HttpRequestHandler {
  private static final int PERMANENT_REDIRECT = 308;

  /** Keeps the CORS check, since a browser follows a redirect only if that passes it too. */
  static HandlerExecutionChain insteadOf(HandlerExecutionChain chain) {
    return new HandlerExecutionChain(
        new SlashRedirect(),
        chain.getInterceptorList().stream().filter(CorsGate.class::isInstance).toList());
  }

  /** Built from segments that are not empty, the location cannot start with // and name a host. */
  @Override
  public void handleRequest(HttpServletRequest request, HttpServletResponse response) {
    List<String> segments = CanonicalPath.segments(request.getRequestURI());
    String query = request.getQueryString() == null ? "" : "?" + request.getQueryString();
    response.setStatus(PERMANENT_REDIRECT);
    response.setHeader(
        "Location", "/" + String.join("/", segments.subList(0, segments.size() - 1)) + query);
  }
}
