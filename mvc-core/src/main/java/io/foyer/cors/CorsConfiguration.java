package io.foyer.cors;

import io.foyer.http.HttpMethod;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which cross-origin requests are allowed. A new one allows none. A property that is null is not
 * set, which matters to {@link #combine} and {@link #applyPermitDefaultValues}. Do not change a
 * configuration once requests use it.
 */
public class CorsConfiguration {

  /** Stands for every origin, method or header. */
  public static final String ALL = "*";

  // Known by identity: a default gives way to any list that the application chose.
  private static final List<String> DEFAULT_ALL = List.of(ALL);
  private static final List<String> DEFAULT_METHODS = List.of("GET", "HEAD", "POST");

  private @Nullable List<String> allowedOrigins;
  private @Nullable List<String> allowedOriginPatterns;
  private List<OriginPattern> originMatchers = List.of();
  private @Nullable List<String> allowedMethods;
  private @Nullable List<String> allowedHeaders;
  private @Nullable List<String> exposedHeaders;
  private @Nullable Boolean allowCredentials;
  private @Nullable Boolean allowPrivateNetwork;
  private @Nullable Long maxAge;

  /** Creates a configuration that allows nothing. */
  public CorsConfiguration() {}

  /** Creates a copy. */
  public CorsConfiguration(CorsConfiguration other) {
    allowedOrigins = other.allowedOrigins;
    allowedOriginPatterns = other.allowedOriginPatterns;
    originMatchers = other.originMatchers;
    allowedMethods = other.allowedMethods;
    allowedHeaders = other.allowedHeaders;
    exposedHeaders = other.exposedHeaders;
    allowCredentials = other.allowCredentials;
    allowPrivateNetwork = other.allowPrivateNetwork;
    maxAge = other.maxAge;
  }

  /**
   * Sets origins such as {@code https://example.com}, or {@link #ALL}. An entry may list several,
   * with commas.
   */
  public void setAllowedOrigins(@Nullable List<String> origins) {
    allowedOrigins = origins == null ? null : origins(origins);
  }

  public void addAllowedOrigin(@Nullable String origin) {
    if (origin != null) {
      setAllowedOrigins(plus(allowedOrigins, origin));
    }
  }

  public @Nullable List<String> getAllowedOrigins() {
    return allowedOrigins;
  }

  /**
   * Sets origins with stars, such as {@code https://*.example.com}, which may end in a list of
   * ports, {@code :[8080,8081]} or {@code :[*]}. Unlike {@link #ALL}, they go with credentials.
   */
  public CorsConfiguration setAllowedOriginPatterns(@Nullable List<String> patterns) {
    List<String> texts = origins(patterns == null ? List.of() : patterns);
    List<OriginPattern> matchers = new ArrayList<>();
    for (String text : texts) {
      matchers.add(new OriginPattern(text));
    }
    allowedOriginPatterns = patterns == null ? null : texts;
    originMatchers = matchers;
    if (!texts.isEmpty() && isDefault(allowedOrigins)) {
      allowedOrigins = null;
    }
    return this;
  }

  public void addAllowedOriginPattern(@Nullable String pattern) {
    if (pattern != null) {
      setAllowedOriginPatterns(plus(allowedOriginPatterns, pattern));
    }
  }

  public @Nullable List<String> getAllowedOriginPatterns() {
    return allowedOriginPatterns;
  }

  /** Sets the methods, or {@link #ALL}. Without any, GET and HEAD are allowed. */
  public void setAllowedMethods(@Nullable List<String> methods) {
    allowedMethods = methods == null ? null : split(methods);
  }

  public void addAllowedMethod(String method) {
    setAllowedMethods(plus(allowedMethods, method));
  }

  public void addAllowedMethod(HttpMethod method) {
    addAllowedMethod(method.name());
  }

  public @Nullable List<String> getAllowedMethods() {
    return allowedMethods;
  }

  /** Sets the request headers that a preflight may ask for, or {@link #ALL}. */
  public void setAllowedHeaders(@Nullable List<String> headers) {
    allowedHeaders = headers == null ? null : split(headers);
  }

  public void addAllowedHeader(String header) {
    setAllowedHeaders(plus(allowedHeaders, header));
  }

  public @Nullable List<String> getAllowedHeaders() {
    return allowedHeaders;
  }

  /** Sets the response headers that a script may read besides the standard ones. */
  public void setExposedHeaders(@Nullable List<String> headers) {
    exposedHeaders = headers == null ? null : split(headers);
  }

  public void addExposedHeader(String header) {
    setExposedHeaders(plus(exposedHeaders, header));
  }

  public @Nullable List<String> getExposedHeaders() {
    return exposedHeaders;
  }

  /** Lets browsers send cookies. The origins must then not be {@link #ALL}. */
  public void setAllowCredentials(@Nullable Boolean allow) {
    allowCredentials = allow;
  }

  public @Nullable Boolean getAllowCredentials() {
    return allowCredentials;
  }

  /**
   * Lets public pages reach this server in a private network. The origins must then not be {@link
   * #ALL}.
   */
  public void setAllowPrivateNetwork(@Nullable Boolean allow) {
    allowPrivateNetwork = allow;
  }

  public @Nullable Boolean getAllowPrivateNetwork() {
    return allowPrivateNetwork;
  }

  /** Sets for how many seconds a browser may keep the answer to a preflight. */
  public void setMaxAge(@Nullable Long seconds) {
    maxAge = seconds;
  }

  public void setMaxAge(Duration duration) {
    maxAge = duration.toSeconds();
  }

  public @Nullable Long getMaxAge() {
    return maxAge;
  }

  /** Fills what is not set: any origin, any header, GET, HEAD and POST, and half an hour. */
  public CorsConfiguration applyPermitDefaultValues() {
    if (allowedOrigins == null && originMatchers.isEmpty()) {
      allowedOrigins = DEFAULT_ALL;
    }
    allowedMethods = either(allowedMethods, DEFAULT_METHODS);
    allowedHeaders = either(allowedHeaders, DEFAULT_ALL);
    maxAge = either(maxAge, 1800L);
    return this;
  }

  /**
   * Returns the two together and changes neither. Lists add up, except that one from {@link
   * #applyPermitDefaultValues} gives way; for single values the other wins if it has one.
   */
  public CorsConfiguration combine(@Nullable CorsConfiguration other) {
    if (other == null) {
      return this;
    }
    CorsConfiguration both = new CorsConfiguration();
    both.allowedOrigins = union(allowedOrigins, other.allowedOrigins);
    both.setAllowedOriginPatterns(union(allowedOriginPatterns, other.allowedOriginPatterns));
    both.allowedMethods = union(allowedMethods, other.allowedMethods);
    both.allowedHeaders = union(allowedHeaders, other.allowedHeaders);
    both.exposedHeaders = union(exposedHeaders, other.exposedHeaders);
    both.allowCredentials = either(other.allowCredentials, allowCredentials);
    both.allowPrivateNetwork = either(other.allowPrivateNetwork, allowPrivateNetwork);
    both.maxAge = either(other.maxAge, maxAge);
    return both;
  }

  /** Throws {@link IllegalArgumentException} if credentials are allowed for any origin. */
  public void validateAllowCredentials() {
    requireNamedOrigins(allowCredentials, "allowCredentials");
  }

  /** Throws {@link IllegalArgumentException} if any origin may reach the private network. */
  public void validateAllowPrivateNetwork() {
    requireNamedOrigins(allowPrivateNetwork, "allowPrivateNetwork");
  }

  private void requireNamedOrigins(@Nullable Boolean allowed, String property) {
    if (Boolean.TRUE.equals(allowed) && has(allowedOrigins, ALL)) {
      throw new IllegalArgumentException(
          property
              + " is true and any origin is allowed, so every site could act for your users."
              + " Name the origins, or give origin patterns.");
    }
  }

  /**
   * Returns the value for {@code Access-Control-Allow-Origin}, or null if the origin is refused.
   */
  public @Nullable String checkOrigin(@Nullable String origin) {
    if (origin == null || origin.isBlank()) {
      return null;
    } else if (has(allowedOrigins, ALL)) {
      validateAllowCredentials();
      validateAllowPrivateNetwork();
      return ALL;
    }
    String bare = withoutSlash(origin);
    for (OriginPattern pattern : originMatchers) {
      if (pattern.matches(bare)) {
        return origin;
      }
    }
    return has(allowedOrigins, bare) ? origin : null;
  }

  /** Returns the methods to name in the answer to a preflight, or null if this one is refused. */
  public @Nullable List<HttpMethod> checkHttpMethod(@Nullable HttpMethod method) {
    List<String> names = method == null ? null : methodsBeside(method.name());
    return names == null ? null : names.stream().map(HttpMethod::valueOf).toList();
  }

  @Nullable List<String> methodsBeside(String method) {
    List<String> allowed =
        allowedMethods == null || allowedMethods.isEmpty()
            ? List.of("GET", "HEAD")
            : allowedMethods;
    return allowed.contains(ALL) ? List.of(method) : allowed.contains(method) ? allowed : null;
  }

  /** Returns those of the headers that are allowed, or null if there are some and none is. */
  public @Nullable List<String> checkHeaders(@Nullable List<String> headers) {
    if (headers == null || headers.isEmpty()) {
      return headers;
    }
    List<String> allowed = new ArrayList<>();
    for (String header : split(headers)) {
      if (has(allowedHeaders, ALL) || has(allowedHeaders, header)) {
        allowed.add(header);
      }
    }
    return allowed.isEmpty() ? null : allowed;
  }

  /**
   * Applies these rules to a request and writes the CORS headers.
   *
   * @return false if the request is refused, in which case it has been answered with 403
   */
  public boolean admits(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    return CorsProtocol.admits(this, request, response);
  }

  /** The items of comma-separated entries. Commas in square brackets do not separate. */
  static List<String> split(Collection<String> entries) {
    Set<String> items = new LinkedHashSet<>();
    for (String entry : entries) {
      boolean bracketed = false;
      for (int from = 0, i = 0; i <= entry.length(); i++) {
        char c = i < entry.length() ? entry.charAt(i) : ',';
        bracketed = c == '[' || (bracketed && c != ']' && i < entry.length());
        if (c == ',' && !bracketed) {
          items.add(entry.substring(from, i).strip());
          from = i + 1;
        }
      }
    }
    items.remove("");
    return List.copyOf(items);
  }

  private static List<String> origins(List<String> entries) {
    List<String> origins = new ArrayList<>();
    for (String origin : split(entries)) {
      origins.add(withoutSlash(origin));
    }
    return List.copyOf(origins);
  }

  private static String withoutSlash(String origin) {
    return origin.endsWith("/") && !origin.endsWith("//")
        ? origin.substring(0, origin.length() - 1)
        : origin;
  }

  private static boolean has(@Nullable List<String> list, String item) {
    for (String entry : list == null ? List.<String>of() : list) {
      if (entry.equalsIgnoreCase(item)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> plus(@Nullable List<String> list, String item) {
    List<String> longer = new ArrayList<>(list == null ? List.of() : list);
    longer.add(item);
    return longer;
  }

  private static @Nullable List<String> union(
      @Nullable List<String> first, @Nullable List<String> second) {
    if (first == null || isDefault(first)) {
      return either(second, first);
    } else if (second == null || isDefault(second)) {
      return first;
    }
    Set<String> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both.contains(ALL) ? List.of(ALL) : List.copyOf(both);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isDefault(@Nullable List<String> list) {
    return list == DEFAULT_ALL || list == DEFAULT_METHODS;
  }

  private static <T> @Nullable T either(@Nullable T preferred, @Nullable T otherwise) {
    return preferred != null ? preferred : otherwise;
  }
}
