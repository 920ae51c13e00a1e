package io.foyer.dispatch;

import io.foyer.http.UriComponentsBuilder;
import jakarta.servlet.http.HttpServletRequest;

/** A {@link UriComponentsBuilder} that starts from a request's URL, or from a part of it. */
public final class ServletUriComponentsBuilder extends UriComponentsBuilder {
  private ServletUriComponentsBuilder(HttpServletRequest request, String path) {
    String scheme = request.getScheme();
    int port = request.getServerPort();
    scheme(scheme).host(request.getServerName()).path(path);
    if (port != (scheme.equals("https") ? 443 : 80)) {
      port(port);
    }
  }

  /** Scheme, host, port and context path. */
  public static ServletUriComponentsBuilder fromContextPath(HttpServletRequest request) {
    return new ServletUriComponentsBuilder(request, request.getContextPath());
  }

  /**
   * As {@link #fromContextPath}, with the prefix of a servlet that is mapped to {@code /prefix/*}.
   */
  public static ServletUriComponentsBuilder fromServletMapping(HttpServletRequest request) {
    String prefix = request.getPathInfo() == null ? "" : request.getServletPath();
    return new ServletUriComponentsBuilder(request, request.getContextPath() + prefix);
  }

  /** The request's URL without its query. */
  public static ServletUriComponentsBuilder fromRequestUri(HttpServletRequest request) {
    return new ServletUriComponentsBuilder(request, request.getRequestURI());
  }

  /** The request's whole URL. */
  public static ServletUriComponentsBuilder fromRequest(HttpServletRequest request) {
    ServletUriComponentsBuilder builder = fromRequestUri(request);
    builder.query(request.getQueryString());
    return builder;
  }

  public static ServletUriComponentsBuilder fromCurrentContextPath() {
    return fromContextPath(current());
  }

  public static ServletUriComponentsBuilder fromCurrentServletMapping() {
    return fromServletMapping(current());
  }

  public static ServletUriComponentsBuilder fromCurrentRequestUri() {
    return fromRequestUri(current());
  }

  public static ServletUriComponentsBuilder fromCurrentRequest() {
    return fromRequest(current());
  }

  private static HttpServletRequest current() {
    return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
        .getRequest();
  }
}
