package io.foyer.handler.result;

import io.foyer.async.DeferredResult;
import io.foyer.async.WebAsyncTask;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.internal.EmitterSink;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Suspending;
import io.foyer.dispatch.internal.Suspension;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.ResultWriter;
import io.foyer.handler.call.Toolkit;
import io.foyer.handler.support.ModelAndViewContainer;
import jakarta.servlet.ServletException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Suspends the request for a result that comes later, and writes that when it has come. */
final class AsyncResult implements ResultWriter {
  /** A suspended call: its model, if it had one, and what writes its result. */
  record Pending(@Nullable ModelAndViewContainer container, ResultWriter writer) {
    Call finish(@Nullable Object result, Exchange exchange) throws Exception {
      if (result instanceof Throwable failure) {
        throw failure instanceof Exception exception
            ? exception
            : new ServletException("The handler failed: " + failure, failure);
      }
      Call call = new Call(exchange, container);
      writer.write(result, call);
      return call;
    }
  }

  private static final List<Class<?>> KINDS =
      List.of(Callable.class, CompletionStage.class, DeferredResult.class, WebAsyncTask.class);

  private final Toolkit toolkit;
  private final ResultWriter later;

  AsyncResult(Results results, Type valueType) {
    this.toolkit = results.setting.toolkit();
    this.later =
        results.withStatus(
            new RuntimeResult(results, valueType)); // an error result may be of any type
  }

  /**
   * The type of the value that a result of this type will have, or null if it is not asynchronous.
   */
  static @Nullable Type valueType(Type type) {
    for (Class<?> kind : KINDS) {
      if (kind.isAssignableFrom(Types.raw(type))) {
        return Types.argument(type, kind, 0);
      }
    }
    return null;
  }

  static Suspension.Starter starter(
      Call call, Toolkit toolkit, ResultWriter later, @Nullable EmitterSink sink) {
    return new Suspension.Starter(
        call.exchange(),
        toolkit.asyncTimeout(),
        new Pending(call.hasModel() ? call.container() : null, later),
        sink);
  }

  @Override
  public void write(@Nullable Object value, Call call) {
    call.answered();
    Suspension.Starter starter = starter(call, toolkit, later, null);
    Suspending result = value == null ? null : suspending(value);
    if (result != null) {
      result.attach(starter, toolkit.executor());
    }
  }

  private @Nullable Suspending suspending(Object value) {
    Suspending own = Facets.find(value, Suspending.class);
    if (own == null && value instanceof CompletionStage<?> stage) {
      return Facets.get(adapt(stage), Suspending.class);
    } else if (own == null && value instanceof Callable<?> callable) {
      return Facets.get(new WebAsyncTask<>(callable), Suspending.class);
    }
    return own;
  }

  @Override
  public boolean writesBody() {
    return later.writesBody();
  }

  private static DeferredResult<?> adapt(CompletionStage<?> stage) {
    DeferredResult<Object> deferred = new DeferredResult<>();
    stage.whenComplete(
        (value, failure) -> {
          if (failure == null) {
            deferred.setResult(value);
          } else {
            deferred.setErrorResult(
                failure instanceof CompletionException && failure.getCause() != null
                    ? failure.getCause()
                    : failure);
          }
        });
    return deferred;
  }
}
