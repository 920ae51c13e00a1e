package io.foyer.cors;

import jakarta.servlet.http.HttpServletRequest;

/** Tells the kinds of cross-origin request apart. */
public final class CorsUtils {
  private CorsUtils() {}

  /** Whether the request has an {@code Origin} whose scheme, host or port is not the server's. */
  public static boolean isCorsRequest(HttpServletRequest request) {
    String origin = request.getHeader("Origin");
    if (origin == null) {
      return false;
    }
    String host = request.getServerName();
    boolean bareIpv6 = host.indexOf(':') >= 0 && !host.startsWith("[");
    String site = request.getScheme() + "://" + (bareIpv6 ? "[" + host + "]" : host);
    int usualPort = request.getScheme().equals("https") ? 443 : 80;
    return !origin.equalsIgnoreCase(site + ":" + request.getServerPort())
        && !(request.getServerPort() == usualPort && origin.equalsIgnoreCase(site));
  }

  /** Whether a browser is asking for leave to send another request. */
  public static boolean isPreFlightRequest(HttpServletRequest request) {
    return "OPTIONS".equals(request.getMethod())
        && request.getHeader("Origin") != null
        && request.getHeader("Access-Control-Request-Method") != null;
  }
}
