package io.foyer.http;

import io.foyer.util.MultiValueMap;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A body with its headers. A handler can take one as its argument, or return one. */
public class HttpEntity<T> {
  /** No body and no headers. */
  public static final HttpEntity<?> EMPTY = new HttpEntity<>(HttpHeaders.EMPTY);

  private final @Nullable T body;
  private final HttpHeaders headers;

  public HttpEntity(T body) {
    this(body, (HttpHeaders) null);
  }

  public HttpEntity(HttpHeaders headers) {
    this(null, headers);
  }

  public HttpEntity(@Nullable T body, @Nullable HttpHeaders headers) {
    this.body = body;
    this.headers = headers != null ? headers : new HttpHeaders();
  }

  public HttpEntity(@Nullable T body, @Nullable MultiValueMap<String, String> headers) {
    this(body, headers != null ? new HttpHeaders(headers) : null);
  }

  public HttpHeaders getHeaders() {
    return headers;
  }

  public @Nullable T getBody() {
    return body;
  }

  public boolean hasBody() {
    return body != null;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // A request is never equal to a response.
  public boolean equals(@Nullable Object other) {
    return other instanceof HttpEntity<?> that
        && getClass() == that.getClass()
        && headers.equals(that.headers)
        && Objects.deepEquals(body, that.body);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {headers, body});
  }

  @Override
  public String toString() {
    return "<" + (body == null ? "" : body + ",") + headers + ">";
  }
}
