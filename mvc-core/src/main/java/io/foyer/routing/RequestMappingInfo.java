package io.foyer.routing;

import io.foyer.path.UrlPattern;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one handler method is mapped, with what its class contributes. Each has its own identity. */
public final class RequestMappingInfo {
  private final String name;
  private final List<UrlPattern> patterns;
  private final RouteConditions conditions;

  RequestMappingInfo(String name, List<UrlPattern> patterns, RouteConditions conditions) {
    this.name = name;
    this.patterns = patterns;
    this.conditions = conditions;
  }

  /** Returns the name that the mapping was given, or null. */
  public @Nullable String getName() {
    return name.isEmpty() ? null : name;
  }

  /** Returns the full path patterns, with placeholders resolved. */
  public Set<String> getPatternValues() {
    Set<String> texts = new LinkedHashSet<>();
    for (UrlPattern pattern : patterns) {
      texts.add(pattern.text());
    }
    return texts;
  }

  /** Returns the HTTP methods that the mapping names. */
  public RequestMethodsRequestCondition getMethodsCondition() {
    return new RequestMethodsRequestCondition(conditions.verbs());
  }

  /** Returns for example {@code GET /orders params(open)}. */
  @Override
  public String toString() {
    return conditions.describe(String.join(" ", getPatternValues()));
  }
}
