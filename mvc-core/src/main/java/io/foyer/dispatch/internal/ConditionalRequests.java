package io.foyer.dispatch.internal;

import io.foyer.http.HttpHeaders;
import io.foyer.http.internal.Conditions;
import io.foyer.http.internal.EntityTags;
import io.foyer.http.internal.HeaderText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** Answers a conditional request from a response's validators. */
public final class ConditionalRequests {
  private ConditionalRequests() {}

  /**
   * Sets the validators, and returns true, having set 304 or 412, if no body should follow.
   *
   * @param lastModified milliseconds since 1970, or -1 if unknown
   */
  public static boolean answer(
      HttpServletRequest request,
      @Nullable HttpServletResponse response,
      @Nullable String etag,
      long lastModified) {
    if (response != null && response.getStatus() != HttpServletResponse.SC_OK) {
      return false;
    }
    String method = request.getMethod();
    int status = Conditions.evaluate(method, request::getHeader, etag, lastModified);
    if (response != null && (method.equals("GET") || method.equals("HEAD"))) {
      if (etag != null && !etag.isEmpty() && !response.containsHeader(HttpHeaders.ETAG)) {
        response.setHeader(HttpHeaders.ETAG, HeaderText.oneLine(EntityTags.quote(etag)));
      }
      if (lastModified > 0 && !response.containsHeader(HttpHeaders.LAST_MODIFIED)) {
        response.setDateHeader(HttpHeaders.LAST_MODIFIED, lastModified);
      }
    }
    if (response != null && status != Conditions.PROCEED) {
      response.setStatus(status);
    }
    return status != Conditions.PROCEED;
  }
}
