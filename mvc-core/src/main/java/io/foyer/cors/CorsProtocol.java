package io.foyer.cors;

import io.foyer.core.internal.LogText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's side of the CORS protocol: checks a request and writes the headers. */
final class CorsProtocol {
  private static final Logger log = LoggerFactory.getLogger(CorsProtocol.class);
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
  private static final String REQUEST_METHOD = "Access-Control-Request-Method";
  private static final String REQUEST_HEADERS = "Access-Control-Request-Headers";

  private CorsProtocol() {}

  static boolean admits(
      CorsConfiguration rules, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    vary(response);
    if (!CorsUtils.isCorsRequest(request) || response.getHeader(ALLOW_ORIGIN) != null) {
      return true;
    }
    String origin = request.getHeader("Origin");
    String allowedOrigin = isWellFormed(origin) ? rules.checkOrigin(origin) : null;
    if (allowedOrigin == null) {
      return refuse(response, "origin", origin);
    }
    boolean preflight = CorsUtils.isPreFlightRequest(request);
    String method = preflight ? request.getHeader(REQUEST_METHOD) : request.getMethod();
    List<String> methods = rules.methodsBeside(method);
    if (methods == null) {
      return refuse(response, "method", method);
    }
    if (preflight) {
      List<String> asked =
          CorsConfiguration.split(Collections.list(request.getHeaders(REQUEST_HEADERS)));
      List<String> headers = rules.checkHeaders(asked);
      if (headers == null) {
        return refuse(response, "headers", asked);
      }
      response.setHeader("Access-Control-Allow-Methods", String.join(",", methods));
      setList(response, "Access-Control-Allow-Headers", headers);
      if (rules.getMaxAge() != null) {
        response.setHeader("Access-Control-Max-Age", rules.getMaxAge().toString());
      }
    }
    response.setHeader(ALLOW_ORIGIN, allowedOrigin);
    setList(response, "Access-Control-Expose-Headers", rules.getExposedHeaders());
    if (Boolean.TRUE.equals(rules.getAllowCredentials())) {
      response.setHeader("Access-Control-Allow-Credentials", "true");
    }
    if (Boolean.TRUE.equals(rules.getAllowPrivateNetwork())
        && Boolean.parseBoolean(request.getHeader("Access-Control-Request-Private-Network"))) {
      response.setHeader("Access-Control-Allow-Private-Network", "true");
    }
    return true;
  }

  /** Also for requests of the same origin, or a cache would serve their answer to other origins. */
  private static void vary(HttpServletResponse response) {
    List<String> present = CorsConfiguration.split(response.getHeaders("Vary"));
    for (String name : List.of("Origin", REQUEST_METHOD, REQUEST_HEADERS)) {
      if (!present.contains(name)) {
        response.addHeader("Vary", name);
      }
    }
  }

  private static boolean isWellFormed(String origin) {
    try {
      URI uri = new URI(origin);
      return uri.getRawUserInfo() == null
          && uri.getRawQuery() == null
          && uri.getRawFragment() == null
          && (uri.getRawAuthority() == null || uri.getRawPath().length() <= 1);
    } catch (URISyntaxException malformed) {
      return origin.equals("file://");
    }
  }

  private static void setList(
      HttpServletResponse response, String name, @Nullable List<String> values) {
    if (values != null && !values.isEmpty()) {
      response.setHeader(name, String.join(", ", values));
    }
  }

  private static boolean refuse(HttpServletResponse response, String what, Object value)
      throws IOException {
    log.debug("Refused a cross-origin request for its {}: {}", what, LogText.of(value));
    response.setStatus(HttpServletResponse.SC_FORBIDDEN);
    response.getOutputStream().write("Invalid CORS request".getBytes(StandardCharsets.UTF_8));
    return false;
  }
}
