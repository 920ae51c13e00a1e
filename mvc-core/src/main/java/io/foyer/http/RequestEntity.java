package io.foyer.http;

import java.lang.reflect.Type;
import java.net.URI;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A handler argument that holds the request's method and URL beside its body and headers. */
public class RequestEntity<T> extends HttpEntity<T> {
  private final HttpMethod method;
  private final URI url;
  private final @Nullable Type type;

  public RequestEntity(HttpMethod method, URI url) {
    this(null, null, method, url, null);
  }

  public RequestEntity(@Nullable T body, HttpMethod method, URI url) {
    this(body, null, method, url, null);
  }

  public RequestEntity(
      @Nullable T body, @Nullable HttpHeaders headers, HttpMethod method, URI url) {
    this(body, headers, method, url, null);
  }

  public RequestEntity(
      @Nullable T body,
      @Nullable HttpHeaders headers,
      HttpMethod method,
      URI url,
      @Nullable Type type) {
    super(body, headers);
    this.method = method;
    this.url = url;
    this.type = type;
  }

  public HttpMethod getMethod() {
    return method;
  }

  public URI getUrl() {
    return url;
  }

  /** Returns the declared type of the body if one was given, and otherwise its class. */
  public @Nullable Type getType() {
    T body = getBody();
    return type != null || body == null ? type : body.getClass();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other)
        && other instanceof RequestEntity<?> that
        && method.equals(that.method)
        && url.equals(that.url);
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), method, url);
  }

  @Override
  public String toString() {
    return "<" + method + " " + url + "," + super.toString().substring(1);
  }
}
