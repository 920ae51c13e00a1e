package io.foyer.error;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpMethod;
import io.foyer.http.HttpStatus;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The path has handlers, but none for the request's method: 405, with an {@code Allow} header. */
@SuppressWarnings("this-escape")
public class HttpRequestMethodNotSupportedException extends Refusal {
  private final String method;
  private final String @Nullable [] supported;

  public HttpRequestMethodNotSupportedException(String method) {
    this(method, null);
  }

  public HttpRequestMethodNotSupportedException(
      String method, @Nullable Collection<String> supported) {
    super(
        HttpStatus.METHOD_NOT_ALLOWED,
        "Request method '" + method + "' is not supported",
        "Method '" + method + "' is not supported.",
        null);
    about(method, String.valueOf(supported));
    this.method = method;
    this.supported = supported == null ? null : supported.toArray(new String[0]);
    if (supported != null && !supported.isEmpty()) {
      getHeaders().set(HttpHeaders.ALLOW, String.join(", ", supported));
    }
  }

  public String getMethod() {
    return method;
  }

  public String @Nullable [] getSupportedMethods() {
    return supported == null ? null : supported.clone();
  }

  public @Nullable Set<HttpMethod> getSupportedHttpMethods() {
    return supported == null ? null : getHeaders().getAllow();
  }
}
