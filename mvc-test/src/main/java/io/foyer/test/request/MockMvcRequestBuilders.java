package io.foyer.test.request;

import io.foyer.http.HttpMethod;
import io.foyer.http.UriComponentsBuilder;
import io.foyer.test.MvcResult;
import io.foyer.test.RequestBuilder;
import io.foyer.test.internal.Resumption;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * The start of every request. Import these methods statically.
 *
 * <p>A string is a template: its variables are filled in and then all of it is encoded. A {@link
 * URI} is sent as it is.
 */
public final class MockMvcRequestBuilders {
  private MockMvcRequestBuilders() {}

  public static MockHttpServletRequestBuilder get(String template, @Nullable Object... variables) {
    return request(HttpMethod.GET, template, variables);
  }

  public static MockHttpServletRequestBuilder get(URI uri) {
    return request(HttpMethod.GET, uri);
  }

  public static MockHttpServletRequestBuilder post(String template, @Nullable Object... variables) {
    return request(HttpMethod.POST, template, variables);
  }

  public static MockHttpServletRequestBuilder post(URI uri) {
    return request(HttpMethod.POST, uri);
  }

  public static MockHttpServletRequestBuilder put(String template, @Nullable Object... variables) {
    return request(HttpMethod.PUT, template, variables);
  }

  public static MockHttpServletRequestBuilder put(URI uri) {
    return request(HttpMethod.PUT, uri);
  }

  public static MockHttpServletRequestBuilder patch(
      String template, @Nullable Object... variables) {
    return request(HttpMethod.PATCH, template, variables);
  }

  public static MockHttpServletRequestBuilder patch(URI uri) {
    return request(HttpMethod.PATCH, uri);
  }

  public static MockHttpServletRequestBuilder delete(
      String template, @Nullable Object... variables) {
    return request(HttpMethod.DELETE, template, variables);
  }

  public static MockHttpServletRequestBuilder delete(URI uri) {
    return request(HttpMethod.DELETE, uri);
  }

  public static MockHttpServletRequestBuilder options(
      String template, @Nullable Object... variables) {
    return request(HttpMethod.OPTIONS, template, variables);
  }

  public static MockHttpServletRequestBuilder options(URI uri) {
    return request(HttpMethod.OPTIONS, uri);
  }

  public static MockHttpServletRequestBuilder head(String template, @Nullable Object... variables) {
    return request(HttpMethod.HEAD, template, variables);
  }

  public static MockHttpServletRequestBuilder head(URI uri) {
    return request(HttpMethod.HEAD, uri);
  }

  public static MockHttpServletRequestBuilder request(
      HttpMethod method, String template, @Nullable Object... variables) {
    return request(method, expand(template, variables));
  }

  public static MockHttpServletRequestBuilder request(HttpMethod method, URI uri) {
    return request(method.name(), uri);
  }

  public static MockHttpServletRequestBuilder request(String method, URI uri) {
    return new MockHttpServletRequestBuilder(new RequestDraft(method, uri, false));
  }

  /** A multipart POST. */
  public static MockMultipartHttpServletRequestBuilder multipart(
      String template, @Nullable Object... variables) {
    return multipart(HttpMethod.POST, template, variables);
  }

  public static MockMultipartHttpServletRequestBuilder multipart(URI uri) {
    return multipart(HttpMethod.POST, uri);
  }

  public static MockMultipartHttpServletRequestBuilder multipart(
      HttpMethod method, String template, @Nullable Object... variables) {
    return multipart(method, expand(template, variables));
  }

  public static MockMultipartHttpServletRequestBuilder multipart(HttpMethod method, URI uri) {
    return new MockMultipartHttpServletRequestBuilder(new RequestDraft(method.name(), uri, true));
  }

  /** The older name of {@link #multipart(String, Object...)}. */
  public static MockMultipartHttpServletRequestBuilder fileUpload(
      String template, @Nullable Object... variables) {
    return multipart(template, variables);
  }

  /** Waits for an async handler, and then carries its request on to the response. */
  public static RequestBuilder asyncDispatch(MvcResult started) {
    return new Resumption(started);
  }

  private static URI expand(String template, @Nullable Object[] variables) {
    if (!template.isEmpty() && !template.matches("(?s)(/|https?://).*")) {
      throw new IllegalArgumentException(
          "A URL starts with a slash, http:// or https://: " + template);
    }
    String[] url =
        UriComponentsBuilder.fromUriString(template)
            .buildAndExpand(variables)
            .encode()
            .toUriString()
            .split("\\?", 2);
    // In a template a plus is a plus; in a query it would be read as a space.
    return URI.create(url.length == 1 ? url[0] : url[0] + "?" + url[1].replace("+", "%2B"));
  }
}
