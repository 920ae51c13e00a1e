package io.foyer.test.internal;

import static java.util.Objects.requireNonNull;

import io.foyer.dispatch.FlashMap;
import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.DispatchObserver;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.test.MvcResult;
import io.foyer.test.mock.MockAsyncContext;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import jakarta.servlet.AsyncContext;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Listens to the dispatcher during one dispatch, and is then its result. */
public final class Recording implements MvcResult, DispatchObserver {
  private final MockHttpServletRequest request;
  private final MockHttpServletResponse response;
  private final CompletableFuture<Optional<Object>> asyncResult = new CompletableFuture<>();
  private volatile @Nullable HandlerExecutionChain chain;
  private volatile @Nullable Exchange exchange;
  private volatile @Nullable ModelAndView modelAndView;
  private volatile @Nullable Exception exception;
  private volatile List<String> nearMisses = List.of();
  private volatile @Nullable Continuation continuation;

  /** The rest of a request that went async. */
  public interface Continuation {
    Recording resume() throws Exception;
  }

  Recording(MockHttpServletRequest request, MockHttpServletResponse response) {
    this.request = request;
    this.response = response;
  }

  void continueWith(Continuation rest) {
    continuation = rest;
  }

  /** Waits for the async handler, and returns the recording of the dispatch that follows. */
  public Recording resume() throws Exception {
    Continuation rest = continuation;
    if (rest == null) {
      throw new IllegalStateException(
          "There is nothing to dispatch: the request did not go async, or has been dispatched already.");
    }
    continuation = null;
    return rest.resume();
  }

  long asyncTimeout() {
    AsyncContext async = request.getAsyncContext();
    return async != null && async.getTimeout() > 0 ? async.getTimeout() : 10_000;
  }

  List<String> nearMisses() {
    return nearMisses;
  }

  @Override
  public void mapped(HandlerExecutionChain found) {
    chain = found;
    Exchange current = requireNonNull(Exchange.current());
    exchange = current;
    current.publish(); // Filters and expectations may look for the match in request attributes.
  }

  @Override
  public void unmatched(List<String> misses) {
    nearMisses = List.copyOf(misses);
  }

  @Override
  public void rendering(ModelAndView rendered) {
    modelAndView = rendered;
  }

  @Override
  public void failed(Exception failure) {
    exception = failure;
    exchange = Exchange.current();
  }

  @Override
  public void refused(@Nullable String reason) {
    response.setErrorMessage(reason);
  }

  @Override
  public void asyncResult(@Nullable Object result) {
    asyncResult.complete(Optional.ofNullable(result));
  }

  @Override
  public MockHttpServletRequest getRequest() {
    return request;
  }

  @Override
  public MockHttpServletResponse getResponse() {
    return response;
  }

  @Override
  public @Nullable Object getHandler() {
    HandlerExecutionChain found = chain;
    return found == null ? null : found.getHandler();
  }

  @Override
  public HandlerInterceptor @Nullable [] getInterceptors() {
    HandlerExecutionChain found = chain;
    return found == null ? null : found.getInterceptorList().toArray(HandlerInterceptor[]::new);
  }

  @Override
  public @Nullable ModelAndView getModelAndView() {
    return modelAndView;
  }

  @Override
  public @Nullable Exception getResolvedException() {
    return exception;
  }

  @Override
  public FlashMap getFlashMap() {
    Exchange served = exchange;
    return served == null ? new FlashMap() : served.outputFlash();
  }

  @Override
  public @Nullable Object getAsyncResult() {
    return getAsyncResult(asyncTimeout());
  }

  @Override
  public @Nullable Object getAsyncResult(long millis) {
    if (!(request.getAsyncContext() instanceof MockAsyncContext async)) {
      throw new IllegalStateException("There is no async result: the request did not go async.");
    }
    try {
      if (!asyncResult.isDone() && !async.await(millis < 0 ? asyncTimeout() : millis)) {
        throw new IllegalStateException(
            "There is no async result from " + getHandler() + " after " + millis + " ms.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the async result.", e);
    }
    return asyncResult.getNow(Optional.empty()).orElse(null);
  }
}
