package io.foyer.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.LogText;
import io.foyer.util.MultiValueMap;
import io.foyer.util.StringUtils;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds a URI from parts, any of which may hold {@code {variables}}.
 *
 * <p>The safe way to put a user's text in a URI is as the value of a variable, after {@link
 * #encode()} or through {@link #build(Object...)}: every reserved character in it is then escaped.
 */
public class UriComponentsBuilder implements Cloneable {
  private UriParts parts;
  private final Map<String, Object> variables = new HashMap<>();
  private @Nullable Charset templateCharset;

  protected UriComponentsBuilder() {
    parts = new UriParts();
  }

  protected UriComponentsBuilder(UriComponentsBuilder other) {
    parts = other.parts.copy();
    variables.putAll(other.variables);
    templateCharset = other.templateCharset;
  }

  public static UriComponentsBuilder newInstance() {
    return new UriComponentsBuilder();
  }

  public static UriComponentsBuilder fromPath(String path) {
    return newInstance().path(path);
  }

  /** Starts from a URI's parts, still encoded; finish with {@code build(true)} to keep them so. */
  public static UriComponentsBuilder fromUri(URI uri) {
    return fromUriString(uri.toString());
  }

  /**
   * Starts from a URI or a template.
   *
   * @throws IllegalArgumentException if its host or port is malformed
   */
  public static UriComponentsBuilder fromUriString(String uri) {
    UriComponentsBuilder builder = newInstance();
    builder.parts = UriParts.parse(uri);
    return builder;
  }

  /** As {@link #fromUriString}, but refuses all but http and https URLs. */
  public static UriComponentsBuilder fromHttpUrl(String url) {
    UriComponentsBuilder builder = fromUriString(url);
    if (!StringUtils.hasLength(builder.parts.host)
        || !("http".equals(builder.parts.scheme) || "https".equals(builder.parts.scheme))) {
      throw new IllegalArgumentException("\"" + LogText.of(url) + "\" is not an HTTP URL.");
    }
    return builder;
  }

  public UriComponentsBuilder scheme(@Nullable String scheme) {
    parts.scheme = scheme;
    return this;
  }

  public UriComponentsBuilder userInfo(@Nullable String userInfo) {
    hierarchical().userInfo = userInfo;
    return this;
  }

  public UriComponentsBuilder host(@Nullable String host) {
    hierarchical().host = host;
    return this;
  }

  /** Sets the port; -1 removes it. */
  public UriComponentsBuilder port(int port) {
    return port(Integer.toString(port));
  }

  public UriComponentsBuilder port(@Nullable String port) {
    hierarchical().port = "-1".equals(port) ? null : port;
    return this;
  }

  /** Appends to the path as it is, adding no slash and dropping doubled ones. */
  public UriComponentsBuilder path(@Nullable String path) {
    hierarchical().appendPath(path == null ? "" : path);
    return this;
  }

  /** Appends whole segments. A slash inside one is data, and is escaped by encoding. */
  public UriComponentsBuilder pathSegment(String... segments) {
    for (String segment : segments) {
      if (StringUtils.hasText(segment)) {
        hierarchical().appendSegment(segment);
      }
    }
    return this;
  }

  public UriComponentsBuilder replacePath(@Nullable String path) {
    parts.clearPath();
    return path(path);
  }

  /** Appends the parameters of a query such as {@code a=1&b=2}; null removes all parameters. */
  public UriComponentsBuilder query(@Nullable String query) {
    if (query == null) {
      parts.query.clear();
    } else {
      hierarchical().appendQuery(query);
    }
    return this;
  }

  public UriComponentsBuilder replaceQuery(@Nullable String query) {
    return query(null).query(query);
  }

  /** Appends the parameter once for each value, or its bare name if there is none. */
  public UriComponentsBuilder queryParam(String name, @Nullable Object @Nullable ... values) {
    return queryParam(name, values == null ? null : Arrays.asList(values));
  }

  public UriComponentsBuilder queryParam(String name, @Nullable Collection<?> values) {
    if (values == null || values.isEmpty()) {
      hierarchical().query.add(name, null);
      return this;
    }
    for (Object given : values) {
      Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
      hierarchical().query.add(name, value == null ? null : value.toString());
    }
    return this;
  }

  public UriComponentsBuilder queryParamIfPresent(String name, Optional<?> value) {
    if (value.isEmpty()) {
      return this;
    }
    return queryParam(
        name, value.get() instanceof Collection<?> values ? values : List.of(value.get()));
  }

  public UriComponentsBuilder queryParams(@Nullable MultiValueMap<String, String> parameters) {
    if (parameters != null) {
      for (Map.Entry<String, List<String>> parameter : parameters.entrySet()) {
        queryParam(parameter.getKey(), parameter.getValue());
      }
    }
    return this;
  }

  /** Replaces the parameter's values, or removes it if none is given. */
  public UriComponentsBuilder replaceQueryParam(
      String name, @Nullable Object @Nullable ... values) {
    return replaceQueryParam(name, values == null ? null : Arrays.asList(values));
  }

  public UriComponentsBuilder replaceQueryParam(String name, @Nullable Collection<?> values) {
    parts.query.remove(name);
    return values == null || values.isEmpty() ? this : queryParam(name, values);
  }

  public UriComponentsBuilder replaceQueryParams(
      @Nullable MultiValueMap<String, String> parameters) {
    return query(null).queryParams(parameters);
  }

  public UriComponentsBuilder fragment(@Nullable String fragment) {
    parts.fragment = fragment;
    return this;
  }

  private UriParts hierarchical() {
    parts.opaque = null;
    return parts;
  }

  /** Gives values for some variables now, leaving the others for later. */
  public UriComponentsBuilder uriVariables(Map<String, Object> values) {
    variables.putAll(values);
    return this;
  }

  public final UriComponentsBuilder encode() {
    return encode(UTF_8);
  }

  /**
   * Asks for the template to be encoded when it is built, and each value, strictly, as it goes in.
   */
  public UriComponentsBuilder encode(Charset charset) {
    templateCharset = charset;
    return this;
  }

  public UriComponents build() {
    return build(false);
  }

  /**
   * Builds the components, which are taken to be encoded already if {@code encoded} is true.
   *
   * @throws IllegalArgumentException if they are said to be encoded but are not
   */
  public UriComponents build(boolean encoded) {
    return encoded
        ? new UriComponents(parts.map(UriComponentsBuilder::requireEncoded), true, null)
        : components(templateCharset);
  }

  /** Encodes the template, and fills in the strictly encoded values in order. */
  public URI build(@Nullable Object... values) {
    return encodedTemplate().expand(values).toUri();
  }

  /** Encodes the template, and fills in the strictly encoded values by name. */
  public URI build(Map<String, ?> values) {
    return encodedTemplate().expand(values).toUri();
  }

  public UriComponents buildAndExpand(@Nullable Object... values) {
    return build().expand(values);
  }

  public UriComponents buildAndExpand(Map<String, ?> values) {
    return build().expand(values);
  }

  /** Builds, encodes and joins the parts. */
  public String toUriString() {
    return (variables.isEmpty() ? build().encode() : encodedTemplate()).toUriString();
  }

  private UriComponents encodedTemplate() {
    return components(templateCharset != null ? templateCharset : UTF_8);
  }

  private UriComponents components(@Nullable Charset charset) {
    UriComponents built =
        charset == null
            ? new UriComponents(parts.copy(), false, null)
            : UriComponents.encodeTemplate(parts, charset);
    return variables.isEmpty() ? built : built.expand(variables, Collections.emptyIterator(), true);
  }

  private static String requireEncoded(String text, String allowed) {
    if (!UriUtils.encode(text, UTF_8, allowed + "%=").equals(text)) {
      throw new IllegalArgumentException(
          "\"" + LogText.of(text) + "\" is not encoded. Use build() and then encode().");
    }
    return text;
  }

  /** Returns a copy that changes independently. */
  public UriComponentsBuilder cloneBuilder() {
    return new UriComponentsBuilder(this);
  }

  @Override
  public Object clone() {
    return cloneBuilder();
  }
}
