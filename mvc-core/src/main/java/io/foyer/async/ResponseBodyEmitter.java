package io.foyer.async;

import static java.util.Objects.requireNonNull;

import io.foyer.core.internal.Facets;
import io.foyer.dispatch.internal.EmitterSink;
import io.foyer.dispatch.internal.Suspending;
import io.foyer.dispatch.internal.Suspension;
import io.foyer.error.AsyncRequestNotUsableException;
import io.foyer.http.MediaType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A body that any thread may add to, one object at a time, until it calls {@link #complete}. What
 * is sent before the handler has returned is kept until then.
 */
public class ResponseBodyEmitter {
  static {
    Facets.offer(
        ResponseBodyEmitter.class,
        Suspending.class,
        emitter -> (starter, executor) -> emitter.attach(starter));
  }

  /** Something to send, which can be turned into bytes once the converters are known. */
  interface Chunk {
    byte[] bytes(EmitterSink sink) throws IOException;
  }

  private final @Nullable Long timeout;
  private final Callbacks callbacks = new Callbacks();
  private final List<Chunk> early = new ArrayList<>();
  private @Nullable EmitterSink sink;
  private @Nullable Suspension suspension;
  private @Nullable Throwable failure;
  private volatile boolean complete;

  /** Times out as the dispatcher is configured. */
  public ResponseBodyEmitter() {
    this(null);
  }

  /** Times out after so many milliseconds; zero or less means never. */
  public ResponseBodyEmitter(@Nullable Long timeout) {
    this.timeout = timeout;
  }

  public @Nullable Long getTimeout() {
    return timeout;
  }

  public void send(Object object) throws IOException {
    send(object, null);
  }

  /**
   * Writes the object with a message converter, and flushes.
   *
   * @throws IOException if the client went away; the request then ends by itself
   * @throws IllegalStateException if this emitter is complete
   */
  public void send(Object object, @Nullable MediaType type) throws IOException {
    emit(converters -> converters.toBytes(object, type));
  }

  /** Ends the response. */
  public void complete() {
    end(null);
  }

  /** Ends the response by way of the exception handlers, which can do little once data was sent. */
  public void completeWithError(Throwable error) {
    end(error);
  }

  /** Runs when time is up. */
  public void onTimeout(Runnable callback) {
    callbacks.onTimeout.add(callback);
  }

  /** Runs when the client is found to have gone away, or the container reports an error. */
  public void onError(Consumer<Throwable> callback) {
    callbacks.onError.add(callback);
  }

  /** Runs when the request has ended, for whatever reason. */
  public void onCompletion(Runnable callback) {
    callbacks.onCompletion.add(callback);
  }

  /** Suspends the request, and sends what has waited. */
  private synchronized void attach(Suspension.Starter starter) {
    EmitterSink target = requireNonNull(starter.sink());
    suspension = starter.suspend(timeout, callbacks.expiring(() -> complete = true));
    sink = target;
    try {
      for (Chunk chunk : early) {
        target.send(chunk.bytes(target));
      }
    } catch (IOException | RuntimeException e) {
      complete = true;
      failure = e;
    }
    early.clear();
    if (complete) {
      suspension.resume(failure);
    }
  }

  final void emit(Chunk chunk) throws IOException {
    try {
      synchronized (this) {
        if (complete) {
          throw new IllegalStateException("The emitter is complete", failure);
        } else if (sink == null) {
          early.add(chunk);
        } else {
          sink.send(chunk.bytes(sink));
        }
      }
    } catch (AsyncRequestNotUsableException gone) {
      Suspension waiting = close(gone);
      try {
        callbacks.failed(gone); // before the request goes on, so that completion is heard last
      } finally {
        if (waiting != null) {
          waiting.resume(gone);
        }
      }
      throw gone;
    }
  }

  private void end(@Nullable Throwable error) {
    Suspension waiting = close(error);
    if (waiting != null) {
      waiting.resume(error);
    }
  }

  /** Refuses further data. Returns the request, if it is now the caller's to resume. */
  private synchronized @Nullable Suspension close(@Nullable Throwable error) {
    if (complete) {
      return null;
    }
    complete = true;
    failure = error;
    return suspension;
  }
}
