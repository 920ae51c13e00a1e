package io.foyer.routing;

import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Settings;
import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Planned;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes of one mapping, ready for requests: it turns a request into a handler chain. */
final class RouteTable {
  private final List<Route> routes;
  private final RouteTrie trie;
  private final Escort escort;

  /** Without the tie check, the trie's choice among equally good routes stands. */
  RouteTable(
      List<Route> routes, Escort escort, boolean checkTies, Problems problems, Settings settings) {
    this.routes = routes;
    this.trie = new RouteTrie(routes);
    this.escort = escort;
    for (Route route : routes) {
      route.escort = escort.narrowTo(route, problems);
    }
    List<Rivals.Pair> pairs = checkTies ? Rivals.among(routes) : List.of();
    for (String tie : pairs.isEmpty() ? List.<String>of() : Ties.find(routes, trie, pairs)) {
      if (settings.overlapsWarn()) {
        problems.warn(tie);
      } else {
        problems.add(tie);
      }
    }
  }

  /** The chain for the request, or null if it is not for this table. */
  @Nullable HandlerExecutionChain find(Exchange exchange) throws ServletException {
    if (routes.isEmpty()) {
      return null;
    }
    Question question = LiveQuestion.of(exchange);
    String path = pathOf(exchange);
    HandlerExecutionChain chain = find(path, question, exchange);
    Settings.TrailingSlash policy = exchange.settings().trailingSlash();
    if (chain != null
        || policy == Settings.TrailingSlash.STRICT
        || path.length() == 1
        || !path.endsWith("/")) {
      return chain;
    }
    String shorter = path.substring(0, path.length() - 1);
    chain = find(shorter, question, exchange);
    if (chain == null) {
      return null;
    }
    exchange.path(shorter);
    boolean canRedirect =
        !question.preflight && exchange.request().getDispatcherType() == DispatcherType.REQUEST;
    return policy == Settings.TrailingSlash.REDIRECT && canRedirect
        ? SlashRedirect.insteadOf(chain)
        : chain;
  }

  private @Nullable HandlerExecutionChain find(String path, Question question, Exchange exchange)
      throws ServletException {
    Route route = trie.best(path, question);
    if (route == null) {
      List<Route> others = trie.matching(path);
      Object handler = others.isEmpty() ? null : Mismatch.answer(others, question, exchange);
      return handler == null ? null : chain(handler, escort, path, question);
    } else if (question.preflight) {
      route = forPreflight(route, path, question);
    } else if (route.contested) {
      Route rival = trie.rival(route, path, question);
      if (rival != null) {
        if (route.handler instanceof Planned planned && planned.writesBody()) {
          exchange.answerWithData();
        }
        throw Ties.failure(exchange.method() + " " + path, route, rival);
      }
    }
    exchange.matched(route.pattern);
    if (!route.plain && !question.preflight && !route.conditions.produces().isEmpty()) {
      exchange.producible(route.conditions.produces().offer(question.acceptable()));
    }
    return chain(route.handler, route.escort, path, question);
  }

  /**
   * A preflight cannot tell routes apart that differ in headers or media types, so any that allows
   * the origin answers it. The real request is then checked against the route that it reaches.
   */
  private Route forPreflight(Route best, String path, Question question) {
    Route chosen = best;
    for (Route route : trie.matching(path)) {
      CorsGate gate = route.escort.gateFor(path);
      if (gate != null && route.conditions.accept(question) && route.compare(best, question) == 0) {
        if (gate.rules().checkOrigin(question.header("Origin")) != null) {
          return route;
        }
        chosen = route;
      }
    }
    return chosen;
  }

  /** The chain for a handler that no route leads to. */
  HandlerExecutionChain around(Object handler, Exchange exchange) {
    return chain(handler, escort, pathOf(exchange), LiveQuestion.of(exchange));
  }

  private static HandlerExecutionChain chain(
      Object handler, Escort around, String path, Question question) {
    if (question.preflight) {
      HttpRequestHandler nothingMore = (request, response) -> {};
      return new HandlerExecutionChain(nothingMore, around.chainFor(path));
    }
    return new HandlerExecutionChain(
        handler instanceof NamedBean bean ? bean.get() : handler, around.chainFor(path));
  }

  List<String> nearMisses(Exchange exchange) {
    HttpServletRequest request = exchange.request();
    String mount =
        request.getContextPath() + (request.getPathInfo() == null ? "" : request.getServletPath());
    return NearMisses.of(routes, trie, pathOf(exchange), mount, LiveQuestion.of(exchange));
  }

  private static String pathOf(Exchange exchange) {
    return exchange.path().isEmpty() ? "/" : exchange.path();
  }
}
