package io.foyer.annotation;

import io.foyer.http.HttpMethod;
import org.jspecify.annotations.Nullable;

/** The HTTP methods that a {@link RequestMapping} can name. */
public enum RequestMethod {
  GET,
  HEAD,
  POST,
  PUT,
  PATCH,
  DELETE,
  OPTIONS,
  TRACE,
  QUERY;

  /** Returns the constant with exactly this name, or null. */
  public static @Nullable RequestMethod resolve(String method) {
    return switch (method) {
      case "GET" -> GET;
      case "HEAD" -> HEAD;
      case "POST" -> POST;
      case "PUT" -> PUT;
      case "PATCH" -> PATCH;
      case "DELETE" -> DELETE;
      case "OPTIONS" -> OPTIONS;
      case "TRACE" -> TRACE;
      case "QUERY" -> QUERY;
      default -> null;
    };
  }

  /** Returns the same method as an {@link HttpMethod}. */
  public HttpMethod asHttpMethod() {
    return HttpMethod.valueOf(name());
  }
}
