package io.foyer.dispatch.internal;

import io.foyer.error.AsyncRequestNotUsableException;
import io.foyer.error.AsyncRequestTimeoutException;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A request whose handler has left its result for later. The first of result, time-out and error
 * dispatches the request again, and the same handler's plan then finds the result here.
 */
public final class Suspension implements AsyncListener {
  private static final String ATTRIBUTE = "io.foyer.suspension";
  private static final Logger log = LoggerFactory.getLogger(Suspension.class);

  /** The source of the result, which may supply one in place of a time-out or an error. */
  public interface Source {
    void timedOut();

    void failed(Throwable failure);

    void completed();
  }

  /**
   * The means to suspend one request.
   *
   * @param defaultTimeout in milliseconds; null for the container's
   * @param state what the handler's plan wants back with the result
   * @param sink the body that other threads write, which is closed before the request goes on
   */
  public record Starter(
      Exchange exchange, @Nullable Long defaultTimeout, Object state, @Nullable EmitterSink sink) {
    /** Releases the request from its thread. */
    public Suspension suspend(@Nullable Long ownTimeout, Source source) {
      HttpServletRequest request = exchange.request();
      if (!request.isAsyncSupported()) {
        throw new IllegalStateException(
            "An asynchronous handler needs <async-supported>true</async-supported> on the"
                + " DispatcherServlet and on every filter before it.");
      }
      exchange.publish();
      AsyncContext async = request.startAsync(request, exchange.response());
      Long timeout = ownTimeout != null ? ownTimeout : defaultTimeout;
      if (timeout != null) {
        async.setTimeout(timeout);
      }
      Suspension suspension = new Suspension(async, this, source);
      async.addListener(suspension);
      request.setAttribute(ATTRIBUTE, suspension);
      exchange.suspend();
      return suspension;
    }
  }

  private final AsyncContext async;
  private final Starter starter;
  private final Source source;
  private boolean settled;
  private @Nullable Object result;

  private Suspension(AsyncContext async, Starter starter, Source source) {
    this.source = source;
    this.async = async;
    this.starter = starter;
  }

  /** The suspension that this dispatch continues, or null. It is handed out once. */
  public static @Nullable Suspension resumedBy(HttpServletRequest request) {
    if (request.getDispatcherType() == DispatcherType.ASYNC
        && request.getAttribute(ATTRIBUTE) instanceof Suspension suspension) {
      request.removeAttribute(ATTRIBUTE);
      return suspension;
    }
    return null;
  }

  /** Dispatches the request with a value or a {@link Throwable}, unless that already happened. */
  public void resume(@Nullable Object value) {
    if (!settle(value)) {
      return;
    }
    DispatchObserver observer = starter.exchange().observer();
    if (observer != null) {
      observer.asyncResult(value);
    }
    try {
      async.dispatch();
    } catch (IllegalStateException ended) {
      log.debug("The container ended the request before its result came", ended);
    }
  }

  public synchronized @Nullable Object result() {
    return result;
  }

  public Object state() {
    return starter.state();
  }

  private boolean settle(@Nullable Object value) {
    synchronized (this) {
      if (settled) {
        return false;
      }
      settled = true;
      result = value;
    }
    if (starter.sink() != null) {
      starter.sink().close();
    }
    return true;
  }

  @Override
  public void onTimeout(AsyncEvent event) {
    try {
      source.timedOut();
      resume(new AsyncRequestTimeoutException());
    } catch (RuntimeException fromCallback) {
      resume(fromCallback);
    }
  }

  @Override
  public void onError(AsyncEvent event) {
    Throwable failure = event.getThrowable();
    if (failure == null || failure instanceof IOException) {
      failure = new AsyncRequestNotUsableException("The client went away", failure);
    }
    try {
      source.failed(failure);
    } finally {
      resume(failure);
    }
  }

  @Override
  public void onComplete(AsyncEvent event) {
    settle(null);
    source.completed();
  }

  @Override
  public void onStartAsync(AsyncEvent event) {
    event.getAsyncContext().addListener(this); // a result that is itself asynchronous
  }
}
