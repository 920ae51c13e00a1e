package io.foyer.routing;

import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Planned;
import io.foyer.error.HttpMediaTypeNotAcceptableException;
import io.foyer.error.HttpMediaTypeNotSupportedException;
import io.foyer.error.HttpRequestMethodNotSupportedException;
import io.foyer.error.UnsatisfiedServletRequestParameterException;
import io.foyer.http.HttpMethod;
import io.foyer.http.MediaType;
import jakarta.servlet.ServletException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers a request whose path has routes, none of which takes it. */
final class Mismatch {
  private Mismatch() {}

  /**
   * Throws for the first condition that rules out all remaining routes. Returns a handler for an
   * OPTIONS request, and null if only headers are in the way, which counts as not found.
   */
  static @Nullable HttpRequestHandler answer(
      List<Route> routes, Question question, Exchange exchange) throws ServletException {
    if (routes.stream()
        .allMatch(route -> route.handler instanceof Planned planned && planned.writesBody())) {
      exchange.answerWithData();
    }
    List<RouteConditions> all = routes.stream().map(route -> route.conditions).toList();
    List<RouteConditions> byVerb = all.stream().filter(each -> each.acceptVerb(question)).toList();
    if (byVerb.isEmpty()) {
      int verbs = 0;
      for (RouteConditions each : all) {
        verbs |= each.verbs() == 0 ? ~Verbs.TRACE : each.verbs();
      }
      if (exchange.method().equals("OPTIONS")) {
        return options(verbs, all);
      }
      throw new HttpRequestMethodNotSupportedException(exchange.method(), Verbs.names(verbs));
    }
    List<RouteConditions> byBody =
        byVerb.stream().filter(each -> each.acceptBody(question)).toList();
    if (byBody.isEmpty()) {
      throw new HttpMediaTypeNotSupportedException(
          exchange.contentType(),
          wanted(byVerb, RouteConditions::consumes),
          HttpMethod.valueOf(exchange.method()));
    }
    List<RouteConditions> byAnswer =
        byBody.stream().filter(each -> each.canAnswer(question)).toList();
    if (byAnswer.isEmpty()) {
      exchange.acceptable(); // throws if the header is malformed, and says so
      throw new HttpMediaTypeNotAcceptableException(wanted(byBody, RouteConditions::produces));
    }
    List<String[]> unmet = new ArrayList<>();
    for (RouteConditions each : byAnswer) {
      FieldRule rule = each.unmetField(question);
      if (rule == null || rule.isHeader()) {
        return null;
      }
      unmet.add(each.fieldTexts(false).toArray(new String[0]));
    }
    throw new UnsatisfiedServletRequestParameterException(
        unmet, exchange.request().getParameterMap());
  }

  private static HttpRequestHandler options(int verbs, List<RouteConditions> all) {
    int allowed = verbs | Verbs.OPTIONS | ((verbs & Verbs.GET) != 0 ? Verbs.HEAD : 0);
    List<MediaType> patches =
        wanted(
            all.stream().filter(each -> (each.verbs() & Verbs.PATCH) != 0).toList(),
            RouteConditions::consumes);
    return (request, response) -> {
      response.setHeader("Allow", String.join(",", Verbs.names(allowed)));
      if (!patches.isEmpty()) {
        response.setHeader("Accept-Patch", MediaType.toString(patches));
      }
    };
  }

  private static List<MediaType> wanted(
      List<RouteConditions> all, Function<RouteConditions, MediaRules> side) {
    return all.stream().flatMap(each -> side.apply(each).wanted().stream()).distinct().toList();
  }
}
