package io.foyer.routing;

import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Problems;
import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.path.UrlPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What runs around a handler: the CORS check, then the interceptors. A mapping has one for any
 * path, and narrows it for each route, which usually leaves a list that serves every request.
 */
final class Escort {
  static final Escort NONE = new Escort(List.of(), List.of(), true);

  /**
   * An interceptor with the patterns that a path must match, if any, and those that it must not.
   */
  record Guard(
      List<UrlPattern> includes, List<UrlPattern> excludes, HandlerInterceptor interceptor) {

    boolean appliesTo(String path) {
      return (includes.isEmpty() || anyMatches(includes, path)) && !anyMatches(excludes, path);
    }

    /** This guard without the tests that the route settles, or null if it never applies. */
    @Nullable Guard within(UrlPattern route) {
      List<UrlPattern> in = undecided(includes, route);
      List<UrlPattern> out = undecided(excludes, route);
      boolean missed = in != null && in.isEmpty() && !includes.isEmpty();
      return missed || out == null
          ? null
          : new Guard(in == null ? List.of() : in, out, interceptor);
    }

    /** The patterns that may match a path of the route; null if one of them matches all. */
    private static @Nullable List<UrlPattern> undecided(
        List<UrlPattern> patterns, UrlPattern route) {
      List<UrlPattern> undecided = new ArrayList<>();
      for (UrlPattern pattern : patterns) {
        if (pattern.covers(route)) {
          return null;
        } else if (!pattern.avoids(route)) {
          undecided.add(pattern);
        }
      }
      return undecided;
    }

    private static boolean anyMatches(List<UrlPattern> patterns, String path) {
      for (int i = 0; i < patterns.size(); i++) {
        if (patterns.get(i).matches(path)) {
          return true;
        }
      }
      return false;
    }
  }

  /** The first whose pattern matches applies. */
  private final List<CorsGate> gates;

  private final List<Guard> guards;

  /** The chain for every path; null if it depends on the path. */
  private final @Nullable List<HandlerInterceptor> settled;

  private Escort(List<CorsGate> gates, List<Guard> guards, boolean firstGateApplies) {
    this.gates = gates;
    this.guards = guards;
    List<HandlerInterceptor> chain = new ArrayList<>(gates);
    boolean same = gates.isEmpty() || firstGateApplies;
    for (Guard guard : guards) {
      same &= guard.includes.isEmpty() && guard.excludes.isEmpty();
      chain.add(guard.interceptor);
    }
    settled = same ? List.copyOf(chain) : null;
  }

  static Escort of(
      List<HandlerInterceptor> interceptors,
      Map<String, CorsConfiguration> cors,
      Problems problems) {
    List<Guard> guards = new ArrayList<>();
    for (HandlerInterceptor interceptor : interceptors) {
      if (!(interceptor instanceof MappedInterceptor mapped)) {
        guards.add(new Guard(List.of(), List.of(), interceptor));
        continue;
      }
      try {
        guards.add(mapped.toGuard());
      } catch (Mistake mistake) {
        problems.add(
            "The interceptor "
                + mapped.getInterceptor().getClass().getName()
                + ": "
                + mistake.getMessage());
      }
    }
    List<CorsGate> gates = new ArrayList<>();
    for (Map.Entry<String, CorsConfiguration> entry : cors.entrySet()) {
      try {
        gates.add(
            CorsGate.checked(UrlPattern.parse(entry.getKey()), entry.getValue(), null, problems));
      } catch (Mistake mistake) {
        problems.add("A CORS mapping: " + mistake.getMessage());
      }
    }
    return new Escort(gates, guards, false);
  }

  /** What is left to decide once a path is known to match the route. */
  Escort narrowTo(Route route, Problems problems) {
    List<Guard> near = new ArrayList<>();
    for (Guard guard : guards) {
      Guard narrowed = guard.within(route.pattern);
      if (narrowed != null) {
        near.add(narrowed);
      }
    }
    List<CorsGate> possible = new ArrayList<>();
    boolean covered = false;
    for (CorsGate gate : gates) {
      if (!covered && !gate.pattern().avoids(route.pattern)) {
        possible.add(
            route.cors == null
                ? gate
                : CorsGate.checked(
                    gate.pattern(), gate.rules().combine(route.cors), route, problems));
        covered = gate.pattern().covers(route.pattern);
      }
    }
    if (!covered && route.cors != null) {
      possible.add(CorsGate.checked(route.pattern, route.cors, route, problems));
      covered = true;
    }
    return near.isEmpty() && possible.isEmpty()
        ? NONE
        : new Escort(possible, near, covered && possible.size() == 1);
  }

  @Nullable CorsGate gateFor(String path) {
    for (int i = 0; i < gates.size(); i++) {
      if (gates.get(i).pattern().matches(path)) {
        return gates.get(i);
      }
    }
    return null;
  }

  List<HandlerInterceptor> chainFor(String path) {
    if (settled != null) {
      return settled;
    }
    List<HandlerInterceptor> chain = new ArrayList<>(guards.size() + 1);
    CorsGate gate = gateFor(path);
    if (gate != null) {
      chain.add(gate);
    }
    for (Guard guard : guards) {
      if (guard.appliesTo(path)) {
        chain.add(guard.interceptor);
      }
    }
    return chain;
  }
}
