package io.foyer.dispatch.internal;

import io.foyer.dispatch.HandlerMethod;
import io.foyer.http.MediaType;
import java.util.List;

/** A mapped method, with the path patterns that lead to it and the types that it promises. */
public record Endpoint(
    HandlerMethod method, List<? extends MatchedPattern> patterns, List<MediaType> produces) {}
