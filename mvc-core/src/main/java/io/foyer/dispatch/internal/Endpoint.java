package io.foyer.dispatch.internal;

import io.foyer.dispatch.HandlerMethod;
import java.util.List;

/** A mapped method, with the path patterns that lead to it. */
public record Endpoint(HandlerMethod method, List<? extends MatchedPattern> patterns) {}
