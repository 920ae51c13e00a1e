package io.foyer.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adjusts the paths of annotated handlers. */
public final class PathMatchConfigurer {
  private final Map<String, Predicate<Class<?>>> prefixes = new LinkedHashMap<>();
  private @Nullable Boolean trailingSlashMatch;
  private @Nullable Boolean suffixPatternMatch;

  /** Creates a configurer that changes nothing. */
  public PathMatchConfigurer() {}

  /**
   * Puts a prefix before the paths of the controller classes that the predicate accepts, such as
   * {@link HandlerTypePredicate#forAnnotation}. A class gets the first prefix that accepts it.
   */
  public PathMatchConfigurer addPathPrefix(String prefix, Predicate<Class<?>> predicate) {
    Predicate<Class<?>> earlier = prefixes.get(prefix);
    prefixes.put(prefix, earlier == null ? predicate : earlier.or(predicate));
    return this;
  }

  /**
   * Chooses whether {@code /orders/} matches the route {@code /orders}. The setting {@code
   * foyer.trailing-slash}, where it is given, takes precedence.
   */
  public PathMatchConfigurer setUseTrailingSlashMatch(Boolean match) {
    this.trailingSlashMatch = match;
    return this;
  }

  /** See {@link io.foyer.routing.RequestMappingHandlerMapping#setUseSuffixPatternMatch}. */
  public PathMatchConfigurer setUseSuffixPatternMatch(Boolean match) {
    this.suffixPatternMatch = match;
    return this;
  }

  /** Returns the choice about the servlet's extensions, or null if none was made. */
  public @Nullable Boolean isUseSuffixPatternMatch() {
    return suffixPatternMatch;
  }

  /** Returns the prefixes in the order added. */
  public Map<String, Predicate<Class<?>>> getPathPrefixes() {
    return Collections.unmodifiableMap(prefixes);
  }

  /** Returns the choice about trailing slashes, or null if none was made. */
  public @Nullable Boolean isUseTrailingSlashMatch() {
    return trailingSlashMatch;
  }
}
