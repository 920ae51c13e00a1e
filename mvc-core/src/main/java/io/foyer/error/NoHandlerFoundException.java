package io.foyer.error;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpStatus;

/** No handler is mapped to the request's path: 404. */
public class NoHandlerFoundException extends Refusal {
  private final String method;
  private final String url;
  private final HttpHeaders requestHeaders;

  public NoHandlerFoundException(String method, String url, HttpHeaders requestHeaders) {
    super(
        HttpStatus.NOT_FOUND,
        "No endpoint " + method + " " + url + ".",
        "No endpoint " + method + " " + url + ".",
        null);
    this.method = method;
    this.url = url;
    this.requestHeaders = requestHeaders;
  }

  public String getHttpMethod() {
    return method;
  }

  public String getRequestURL() {
    return url;
  }

  public HttpHeaders getRequestHeaders() {
    return requestHeaders;
  }
}
