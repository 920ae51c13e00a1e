package io.foyer.dispatch.internal;

import io.foyer.http.HttpHeaders;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Moves headers between Servlet objects and {@link HttpHeaders}. */
public final class ServletHeaders {
  private ServletHeaders() {}

  public static HttpHeaders of(HttpServletRequest request) {
    HttpHeaders headers = new HttpHeaders();
    for (String name : Collections.list(request.getHeaderNames())) {
      if (!headers.containsHeader(name)) {
        headers.addAll(name, Collections.list(request.getHeaders(name)));
      }
    }
    if (request.getContentType() != null && !headers.containsHeader(HttpHeaders.CONTENT_TYPE)) {
      headers.set(HttpHeaders.CONTENT_TYPE, request.getContentType());
    }
    return headers;
  }

  /** Replaces the response's headers of the same names, but adds to its cookies and its Vary. */
  public static void copy(HttpHeaders headers, HttpServletResponse response) {
    for (Map.Entry<String, List<String>> header : headers.headerSet()) {
      String name = header.getKey();
      boolean add = name.equalsIgnoreCase("Set-Cookie") || name.equalsIgnoreCase("Vary");
      for (String value : header.getValue()) {
        if (add) {
          response.addHeader(name, value);
        } else {
          response.setHeader(name, value);
        }
        add = true;
      }
    }
  }
}
