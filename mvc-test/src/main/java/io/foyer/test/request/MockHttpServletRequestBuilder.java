package io.foyer.test.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.http.HttpHeaders;
import io.foyer.http.MediaType;
import io.foyer.test.RequestBuilder;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpSession;
import io.foyer.util.MultiValueMap;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.Cookie;
import java.nio.charset.Charset;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Describes a request. Each {@link #buildRequest} makes a new one, so a builder can be reused. */
public class MockHttpServletRequestBuilder implements RequestBuilder {
  final RequestDraft draft;

  MockHttpServletRequestBuilder(RequestDraft draft) {
    this.draft = draft;
  }

  /** Adds a parameter without saying whether it came in the query or in a form. */
  public MockHttpServletRequestBuilder param(String name, String... values) {
    return add(draft.parameters, name, values);
  }

  public MockHttpServletRequestBuilder params(MultiValueMap<String, String> parameters) {
    return addAll(draft.parameters, parameters);
  }

  /** Adds a parameter to the query string. */
  public MockHttpServletRequestBuilder queryParam(String name, String... values) {
    return add(draft.queryParameters, name, values);
  }

  public MockHttpServletRequestBuilder queryParams(MultiValueMap<String, String> parameters) {
    return addAll(draft.queryParameters, parameters);
  }

  /** Adds a field to a URL-encoded body. */
  public MockHttpServletRequestBuilder formField(String name, String... values) {
    return add(draft.formFields, name, values);
  }

  public MockHttpServletRequestBuilder formFields(MultiValueMap<String, String> fields) {
    return addAll(draft.formFields, fields);
  }

  public MockHttpServletRequestBuilder header(String name, Object... values) {
    return add(draft.headers, name, values);
  }

  public MockHttpServletRequestBuilder headers(HttpHeaders headers) {
    headers.forEach((name, values) -> header(name, values.toArray()));
    return this;
  }

  public MockHttpServletRequestBuilder accept(MediaType... types) {
    return accept(Arrays.stream(types).map(MediaType::toString).toArray(String[]::new));
  }

  public MockHttpServletRequestBuilder accept(String... types) {
    return replaceHeader("Accept", String.join(", ", types));
  }

  public MockHttpServletRequestBuilder acceptCharset(Charset... charsets) {
    return replaceHeader(
        "Accept-Charset",
        Arrays.stream(charsets)
            .map(charset -> charset.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", ")));
  }

  public MockHttpServletRequestBuilder contentType(MediaType type) {
    return contentType(type.toString());
  }

  public MockHttpServletRequestBuilder contentType(String type) {
    return replaceHeader("Content-Type", type);
  }

  /** Sets the body, in UTF-8. */
  public MockHttpServletRequestBuilder content(String content) {
    return content(content.getBytes(UTF_8));
  }

  public MockHttpServletRequestBuilder content(byte[] content) {
    return set("content", request -> request.setContent(content));
  }

  public MockHttpServletRequestBuilder characterEncoding(Charset charset) {
    return characterEncoding(charset.name());
  }

  public MockHttpServletRequestBuilder characterEncoding(String charset) {
    return set("characterEncoding", request -> request.setCharacterEncoding(charset));
  }

  public MockHttpServletRequestBuilder cookie(Cookie... cookies) {
    Collections.addAll(draft.cookies, cookies);
    return this;
  }

  /** Adds locales, the most preferred first. */
  public MockHttpServletRequestBuilder locale(Locale... locales) {
    Collections.addAll(draft.locales, locales);
    return this;
  }

  /** Joins a session. Give several requests the same one to play a visit. */
  public MockHttpServletRequestBuilder session(MockHttpSession session) {
    return set("session", request -> request.setSession(session));
  }

  public MockHttpServletRequestBuilder sessionAttr(String name, Object value) {
    return sessionAttrs(Map.of(name, value));
  }

  public MockHttpServletRequestBuilder sessionAttrs(Map<String, Object> attributes) {
    draft.sessionAttributes.putAll(attributes);
    return this;
  }

  /** Adds a flash attribute, as if the request before had left it. */
  public MockHttpServletRequestBuilder flashAttr(String name, Object value) {
    return flashAttrs(Map.of(name, value));
  }

  public MockHttpServletRequestBuilder flashAttrs(Map<String, Object> attributes) {
    draft.flashAttributes.putAll(attributes);
    return this;
  }

  public MockHttpServletRequestBuilder requestAttr(String name, Object value) {
    draft.attributes.put(name, value);
    return this;
  }

  public MockHttpServletRequestBuilder principal(Principal principal) {
    return set("principal", request -> request.setUserPrincipal(principal));
  }

  public MockHttpServletRequestBuilder secure(boolean secure) {
    return set("secure", request -> request.setSecure(secure));
  }

  public MockHttpServletRequestBuilder remoteAddress(String address) {
    return set("remoteAddress", request -> request.setRemoteAddr(address));
  }

  /** Says which start of the URL is the context path. */
  public MockHttpServletRequestBuilder contextPath(String path) {
    requirePrefix("context path", path);
    return set("contextPath", request -> request.setContextPath(path));
  }

  /** Says which part of the URL, after the context path, the dispatcher is mapped to. */
  public MockHttpServletRequestBuilder servletPath(String path) {
    requirePrefix("servlet path", path);
    return set("servletPath", request -> request.setServletPath(path));
  }

  /** Replaces the path info, which is otherwise the rest of the URL. */
  public MockHttpServletRequestBuilder pathInfo(@Nullable String path) {
    return set("pathInfo", request -> request.setPathInfo(path));
  }

  /** Adds a step that runs on the finished request, after those of the default request. */
  public MockHttpServletRequestBuilder with(RequestPostProcessor postProcessor) {
    draft.postProcessors.add(postProcessor);
    return this;
  }

  @Override
  public final MockHttpServletRequest buildRequest(ServletContext servletContext) {
    return draft.build(servletContext);
  }

  @Override
  public final RequestBuilder withDefaults(RequestBuilder defaults) {
    if (defaults instanceof MockHttpServletRequestBuilder builder) {
      return new MockHttpServletRequestBuilder(draft.over(builder.draft));
    }
    throw new IllegalArgumentException(
        "The default request must come from MockMvcRequestBuilders.");
  }

  private MockHttpServletRequestBuilder set(
      String property, Consumer<MockHttpServletRequest> setter) {
    draft.properties.put(property, setter);
    return this;
  }

  private MockHttpServletRequestBuilder replaceHeader(String name, String value) {
    draft.headers.remove(name);
    return header(name, value);
  }

  private <T> MockHttpServletRequestBuilder add(
      Map<String, List<T>> table, String name, T[] values) {
    if (values == null || values.length == 0) {
      throw new IllegalArgumentException("\"" + name + "\" needs at least one value.");
    }
    Collections.addAll(table.computeIfAbsent(name, key -> new ArrayList<>()), values);
    return this;
  }

  private MockHttpServletRequestBuilder addAll(
      Map<String, List<String>> table, Map<String, List<String>> more) {
    more.forEach(
        (name, values) -> table.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values));
    return this;
  }

  private static void requirePrefix(String kind, String path) {
    if (!path.isEmpty() && (!path.startsWith("/") || path.endsWith("/"))) {
      throw new IllegalArgumentException(
          "A " + kind + " starts with a slash and does not end with one: " + path);
    }
  }
}
