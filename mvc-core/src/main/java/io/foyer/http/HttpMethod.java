package io.foyer.http;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A request method. The standard ones are constants and may be compared with {@code ==}. */
public final class HttpMethod implements Comparable<HttpMethod>, Serializable {
  public static final HttpMethod GET = new HttpMethod("GET");
  public static final HttpMethod HEAD = new HttpMethod("HEAD");
  public static final HttpMethod POST = new HttpMethod("POST");
  public static final HttpMethod PUT = new HttpMethod("PUT");
  public static final HttpMethod PATCH = new HttpMethod("PATCH");
  public static final HttpMethod DELETE = new HttpMethod("DELETE");
  public static final HttpMethod OPTIONS = new HttpMethod("OPTIONS");
  public static final HttpMethod TRACE = new HttpMethod("TRACE");

  private static final long serialVersionUID = 1;

  private final String name;

  private HttpMethod(String name) {
    this.name = name;
  }

  /** Returns the standard methods. */
  public static HttpMethod[] values() {
    return new HttpMethod[] {GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS, TRACE};
  }

  /** Returns the method of exactly this name, standard or not. */
  public static HttpMethod valueOf(String name) {
    return switch (name) {
      case "GET" -> GET;
      case "HEAD" -> HEAD;
      case "POST" -> POST;
      case "PUT" -> PUT;
      case "PATCH" -> PATCH;
      case "DELETE" -> DELETE;
      case "OPTIONS" -> OPTIONS;
      case "TRACE" -> TRACE;
      default -> new HttpMethod(name);
    };
  }

  public String name() {
    return name;
  }

  public boolean matches(String method) {
    return name.equals(method);
  }

  private Object readResolve() {
    return valueOf(name);
  }

  @Override
  public int compareTo(HttpMethod other) {
    return name.compareTo(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HttpMethod that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
