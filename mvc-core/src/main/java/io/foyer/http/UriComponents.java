package io.foyer.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.LogText;
import io.foyer.util.MultiValueMap;
import io.foyer.util.StringUtils;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable URI that may still hold {@code {variables}}. {@link UriComponentsBuilder} makes it.
 */
public final class UriComponents {
  private final UriParts parts;
  private final boolean encoded;

  /** Set if the template is encoded, so that values must be encoded as they go in. */
  private final @Nullable Charset valueCharset;

  UriComponents(UriParts parts, boolean encoded, @Nullable Charset valueCharset) {
    this.parts = parts;
    this.encoded = encoded;
    this.valueCharset = valueCharset;
  }

  /** Encodes all but the variables. */
  static UriComponents encodeTemplate(UriParts parts, Charset charset) {
    return new UriComponents(
        parts.map(
            (text, allowed) ->
                rewrite(
                    text,
                    literal -> UriUtils.encode(literal, charset, allowed),
                    variable -> variable)),
        true,
        charset);
  }

  private static String rewrite(
      String template, UnaryOperator<String> literals, UnaryOperator<String> variables) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (int i = 0; i < template.length(); i = Math.max(i + 1, done)) {
      int end = UriParts.variableEnd(template, i);
      if (end > 0) {
        result
            .append(literals.apply(template.substring(done, i)))
            .append(variables.apply(template.substring(i, end)));
        done = end;
      }
    }
    return result.append(literals.apply(template.substring(done))).toString();
  }

  public UriComponents encode() {
    return encode(UTF_8);
  }

  /** Encodes what each part does not allow, unless that has been done. */
  public UriComponents encode(Charset charset) {
    return encoded
        ? this
        : new UriComponents(
            parts.map((text, allowed) -> UriUtils.encode(text, charset, allowed)), true, null);
  }

  /**
   * Fills in the variables by name.
   *
   * @throws IllegalArgumentException if one has no value
   */
  public UriComponents expand(Map<String, ?> values) {
    return expand(values, Collections.emptyIterator(), false);
  }

  /**
   * Fills in the variables in order.
   *
   * @throws IllegalArgumentException if there are too few values
   */
  public UriComponents expand(@Nullable Object... values) {
    return expand(Map.of(), Arrays.asList(values).iterator(), false);
  }

  UriComponents expand(Map<String, ?> named, Iterator<?> positional, boolean partly) {
    UnaryOperator<String> fill =
        variable -> {
          int colon = variable.indexOf(':');
          String name =
              variable
                  .substring(
                      variable.startsWith("{*") ? 2 : 1, colon < 0 ? variable.length() - 1 : colon)
                  .trim();
          if (!named.containsKey(name) && !positional.hasNext()) {
            if (partly) {
              return variable;
            }
            throw new IllegalArgumentException(
                "No value is given for {"
                    + LogText.of(name)
                    + "} in "
                    + LogText.of(toString())
                    + ".");
          }
          String value =
              Objects.toString(named.containsKey(name) ? named.get(name) : positional.next(), "");
          return valueCharset == null ? value : UriUtils.encode(value, valueCharset);
        };
    return new UriComponents(
        parts.map((text, allowed) -> rewrite(text, literal -> literal, fill)),
        encoded,
        valueCharset);
  }

  /** Resolves "." and ".." in the path. */
  public UriComponents normalize() {
    UriParts copy = parts.copy();
    copy.clearPath();
    copy.appendPath(StringUtils.cleanPath(parts.path()));
    return new UriComponents(copy, encoded, valueCharset);
  }

  public @Nullable String getScheme() {
    return parts.scheme;
  }

  /**
   * Returns what follows the scheme of a URI like {@code mailto:a@b.example}, and otherwise null.
   */
  public @Nullable String getSchemeSpecificPart() {
    return parts.opaque;
  }

  public @Nullable String getUserInfo() {
    return parts.userInfo;
  }

  public @Nullable String getHost() {
    return parts.host;
  }

  /** Returns the port, or -1 if none is given. */
  public int getPort() {
    return parts.port == null ? -1 : Integer.parseInt(parts.port);
  }

  public String getPath() {
    return parts.path();
  }

  public List<String> getPathSegments() {
    List<String> segments = new ArrayList<>(parts.segments);
    segments.removeAll(List.of(""));
    return segments;
  }

  public @Nullable String getQuery() {
    return parts.queryText();
  }

  /** Returns a copy of the parameters, not decoded. One without "=" has the value null. */
  public MultiValueMap<String, String> getQueryParams() {
    return parts.copy().query;
  }

  public @Nullable String getFragment() {
    return parts.fragment;
  }

  /** Joins the parts as they are, without encoding. */
  public String toUriString() {
    return parts.toString();
  }

  /** Returns a {@link URI}, escaping first what that class would refuse. */
  public URI toUri() {
    try {
      if (encoded || parts.opaque != null) {
        return new URI(encode().toUriString());
      }
      String path = getPath();
      boolean rooted =
          path.isEmpty() || path.startsWith("/") || (parts.scheme == null && parts.host == null);
      return new URI(
          parts.scheme,
          parts.userInfo,
          parts.host,
          getPort(),
          rooted ? path : "/" + path,
          getQuery(),
          parts.fragment);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(
          LogText.of(toString()) + " is not a URI: " + e.getReason(), e);
    }
  }

  @Override
  public String toString() {
    return toUriString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UriComponents that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
