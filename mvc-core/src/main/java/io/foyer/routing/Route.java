package io.foyer.routing;

import io.foyer.core.internal.Sources;
import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.path.Segment;
import io.foyer.path.UrlPattern;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * One path pattern with its conditions, and the handler that they lead to. The fields that are not
 * final are set while the table is built, and never after.
 */
final class Route {
  final UrlPattern pattern;
  final RouteConditions conditions;
  final Object handler;

  /** From {@code @CrossOrigin}. */
  final @Nullable CorsConfiguration cors;

  // Copied from the pattern and the conditions, so that a plain lookup reads neither.
  final int verbs;
  final boolean plain;
  private final boolean provenByTrie;

  /** The next route at the same place in the trie. */
  @Nullable Route next;

  /** Whether some request might match another route equally well. */
  boolean contested;

  Escort escort = Escort.NONE;

  Route(
      UrlPattern pattern,
      RouteConditions conditions,
      Object handler,
      @Nullable CorsConfiguration cors) {
    this.pattern = pattern;
    this.conditions = conditions;
    this.handler = handler;
    this.cors = cors;
    verbs = conditions.acceptedVerbs();
    plain = conditions.arePlain();
    boolean simple = pattern.depth() >= pattern.size() - 1;
    for (int i = 0; i < pattern.size(); i++) {
      Segment.Kind kind = pattern.segment(i).kind();
      simple &= kind != Segment.Kind.GLOB && kind != Segment.Kind.REGEX;
    }
    provenByTrie = simple;
  }

  /** Whether the route takes a request whose path the trie has led to it. */
  boolean takes(String path, Question question) {
    return (verbs & question.verb) != 0
        && ((provenByTrie && path.charAt(path.length() - 1) != '/') || pattern.matches(path))
        && (plain || conditions.accept(question));
  }

  /** Negative if this route is the better one for a request that both take; zero for a tie. */
  int compare(Route other, Question question) {
    int order = Long.compare(pattern.rank(), other.pattern.rank());
    if (order == 0) {
      order = conditions.compare(other.conditions, question);
    }
    return order != 0 ? order : other.pattern.narrowings() - pattern.narrowings();
  }

  /** The patterns of one method are alternatives, and never tie with each other. */
  boolean sharesHandlerWith(Route other) {
    return handler == other.handler;
  }

  /** For example {@code Orders.show}. */
  String name() {
    return handler instanceof HandlerMethod method
        ? method.getBeanType().getSimpleName() + "." + method.getMethod().getName()
        : handler instanceof NamedBean ? handler.toString() : handler.getClass().getSimpleName();
  }

  /** The name with its source line, which is slow to find. */
  String place() {
    return handler instanceof HandlerMethod method
        ? place(method.getMethod(), method.getBeanType())
        : name();
  }

  static String place(Method method, Class<?> beanType) {
    return Sources.describe(method)
        + (method.getDeclaringClass() == beanType ? "" : " in " + beanType.getSimpleName());
  }

  @Override
  public String toString() {
    return conditions.describe(pattern.text());
  }
}
