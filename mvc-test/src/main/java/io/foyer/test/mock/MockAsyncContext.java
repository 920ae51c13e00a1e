package io.foyer.test.mock;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * An asynchronous context that records a dispatch rather than making it, and never times out by
 * itself: call {@link #timeOut()} to see what a time-out does.
 */
public class MockAsyncContext implements AsyncContext {
  private final ServletRequest request;
  private final @Nullable ServletResponse response;
  private final List<AsyncListener> listeners = new CopyOnWriteArrayList<>();
  private final CompletableFuture<String> dispatched = new CompletableFuture<>();
  private final AtomicBoolean completing = new AtomicBoolean();
  private final CompletableFuture<Boolean> completed = new CompletableFuture<>();
  private volatile long timeout = 10_000;

  public MockAsyncContext(ServletRequest request, @Nullable ServletResponse response) {
    this.request = request;
    this.response = response;
  }

  @Override
  public ServletRequest getRequest() {
    return request;
  }

  @Override
  public @Nullable ServletResponse getResponse() {
    return response;
  }

  @Override
  public boolean hasOriginalRequestAndResponse() {
    return !(request instanceof ServletRequestWrapper)
        && !(response instanceof ServletResponseWrapper);
  }

  @Override
  public void dispatch() {
    dispatch(((HttpServletRequest) request).getRequestURI());
  }

  @Override
  public void dispatch(ServletContext context, String path) {
    dispatch(path);
  }

  @Override
  public void dispatch(String path) {
    if (completing.get() || !dispatched.complete(path)) {
      throw new IllegalStateException("The request has already been dispatched or completed.");
    }
  }

  public @Nullable String getDispatchedPath() {
    return dispatched.getNow(null);
  }

  /** Runs the handler on dispatch, or at once if that has happened. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void addDispatchHandler(Runnable handler) {
    dispatched.thenRun(handler);
  }

  /** Waits for a dispatch or for completion, and says whether one came in time. */
  public boolean await(long millis) throws InterruptedException {
    try {
      CompletableFuture.anyOf(dispatched, completed).get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | ExecutionException e) {
      return false;
    }
  }

  @Override
  public void complete() {
    if (completing.getAndSet(true)) {
      return;
    }
    ServletRequest inner = request;
    while (inner instanceof ServletRequestWrapper wrapper) {
      inner = wrapper.getRequest();
    }
    if (inner instanceof MockHttpServletRequest mock) {
      mock.setAsyncStarted(false);
    }
    try {
      tell(AsyncListener::onComplete, this);
    } finally {
      completed.complete(true);
    }
  }

  /** Tells the listeners that the time is up. */
  public void timeOut() {
    tell(AsyncListener::onTimeout, this);
  }

  void handOverTo(AsyncContext next) {
    tell(AsyncListener::onStartAsync, next);
  }

  private interface Notice {
    void give(AsyncListener listener, AsyncEvent event) throws IOException;
  }

  private void tell(Notice notice, AsyncContext subject) {
    try {
      for (AsyncListener listener : listeners) {
        notice.give(listener, new AsyncEvent(subject, request, response));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the task on the calling thread. */
  @Override
  public void start(Runnable task) {
    task.run();
  }

  @Override
  public void addListener(AsyncListener listener) {
    listeners.add(listener);
  }

  @Override
  public void addListener(
      AsyncListener listener, ServletRequest request, ServletResponse response) {
    listeners.add(listener);
  }

  public List<AsyncListener> getListeners() {
    return List.copyOf(listeners);
  }

  @Override
  public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
    return request.getServletContext().createListener(type);
  }

  @Override
  public long getTimeout() {
    return timeout;
  }

  @Override
  public void setTimeout(long millis) {
    timeout = millis;
  }
}
