package io.foyer.test.internal;

import io.foyer.test.RequestBuilder;
import io.foyer.test.ResultHandler;
import io.foyer.test.ResultMatcher;
import io.foyer.test.request.RequestPostProcessor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is done for every request: defaults before it, then handlers and expectations after. */
public record Routine(
    @Nullable RequestBuilder defaults,
    List<RequestPostProcessor> postProcessors,
    List<ResultHandler> handlers,
    List<ResultMatcher> matchers) {}
