package io.foyer.error;

import io.foyer.http.HttpMethod;
import io.foyer.http.HttpStatus;

/** A resource handler has no file that it may serve at the request's path: 404. */
public class NoResourceFoundException extends Refusal {
  private final HttpMethod method;
  private final String path;

  public NoResourceFoundException(HttpMethod method, String requestUri, String resourcePath) {
    super(
        HttpStatus.NOT_FOUND,
        "No static resource " + resourcePath + " for request '" + requestUri + "'.",
        "No static resource " + resourcePath + ".",
        null);
    this.method = method;
    this.path = resourcePath;
  }

  public HttpMethod getHttpMethod() {
    return method;
  }

  /** Returns the path within the handler's locations. */
  public String getResourcePath() {
    return path;
  }
}
