package io.foyer.test.internal;

import static java.util.Objects.requireNonNull;

import io.foyer.DispatcherServlet;
import io.foyer.dispatch.internal.DispatchObserver;
import io.foyer.test.mock.MockAsyncContext;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** One request's time in Jetty, seen from both ends: the test's thread and the server's. */
final class LiveVisit {
  static final String ATTRIBUTE = LiveVisit.class.getName();

  private final Application application;
  private final MockHttpServletRequest request;
  private final MockHttpServletResponse response;

  /**
   * Each recording, as its dispatch leaves the request async; empty when the response has ended.
   */
  private final BlockingQueue<Optional<Recording>> pauses = new LinkedBlockingQueue<>();

  private volatile Recording latest;
  private volatile @Nullable Exception unhandled;
  private volatile boolean inside;
  private volatile boolean errorPage;

  LiveVisit(Application application, MockHttpServletRequest request) {
    this.application = application;
    this.request = request;
    this.response = application.newResponse();
    this.latest = new Recording(request, response);
  }

  MockHttpServletRequest request() {
    return request;
  }

  DispatcherServlet dispatcher() {
    return application.dispatcher();
  }

  /** Called by the server for each dispatch: the first, and any forward, error or async one. */
  void enter(HttpServletRequest real, HttpServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    DispatcherType type = real.getDispatcherType();
    if (type == DispatcherType.REQUEST || type == DispatcherType.ASYNC) {
      dispatch(real, out, chain);
      return;
    }
    if (type == DispatcherType.ERROR) {
      errorPage = true;
    } else if (type == DispatcherType.FORWARD && !errorPage && response.getForwardedUrl() == null) {
      response.setForwardedUrl(real.getRequestURI().substring(real.getContextPath().length()));
    }
    // Expectations are about the handler that the test called, not one that it led to.
    real.removeAttribute(DispatchObserver.ATTRIBUTE);
    application.filter(
        type == DispatcherType.ERROR ? new LiveRequest(real, request) : real, out, chain);
  }

  private void dispatch(HttpServletRequest real, HttpServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    if (real.getDispatcherType() == DispatcherType.REQUEST) {
      Collections.list(request.getAttributeNames())
          .forEach(name -> real.setAttribute(name, request.getAttribute(name)));
      real.setAttribute(ATTRIBUTE, this);
      if (request.getCharacterEncoding() != null && real.getCharacterEncoding() == null) {
        real.setCharacterEncoding(request.getCharacterEncoding());
      }
    } else {
      requireNonNull(request.getAsyncContext()).dispatch();
      latest = new Recording(request, response);
    }
    Recording recording = latest;
    real.setAttribute(DispatchObserver.ATTRIBUTE, recording);
    inside = true;
    try {
      application.filter(new LiveRequest(real, request), new Reasons(out), chain);
    } catch (IOException | ServletException | RuntimeException failure) {
      unhandled = failure;
      throw failure;
    } finally {
      Collections.list(real.getAttributeNames())
          .forEach(name -> request.setAttribute(name, real.getAttribute(name)));
      if (real.isAsyncStarted()) {
        pause(recording, real.getAsyncContext().getTimeout());
      }
      synchronized (this) {
        inside = false;
        notifyAll();
      }
    }
  }

  private void pause(Recording recording, long timeout) {
    MockAsyncContext async = new MockAsyncContext(request, response);
    async.setTimeout(timeout);
    request.setAsyncContext(async);
    recording.continueWith(
        () -> {
          request.setAsyncStarted(false);
          request.setDispatcherType(DispatcherType.ASYNC);
          return next();
        });
    pauses.add(Optional.of(recording));
  }

  /** Called by the client when the head of the response arrives. */
  HttpResponse.BodySubscriber<Void> receive(HttpResponse.ResponseInfo head) {
    response.setStatus(head.statusCode());
    head.headers()
        .map()
        .forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    response.flushBuffer();
    ServletOutputStream body = response.getOutputStream();
    return HttpResponse.BodySubscribers.ofByteArrayConsumer(
        chunk -> {
          try {
            body.write(chunk.orElse(new byte[0]));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Called by the test's thread once the request is on its way. */
  @SuppressWarnings("FutureReturnValueIgnored")
  Recording follow(CompletableFuture<?> answer) throws Exception {
    answer.whenComplete((ignored, failure) -> ended(failure));
    return next();
  }

  /** The client can have the last byte before the server's thread has left the filters. */
  private synchronized void ended(@Nullable Throwable failure) {
    try {
      while (inside) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (failure != null && unhandled == null) {
      unhandled = new IOException("The response broke off: " + failure.getMessage(), failure);
    }
    if (request.getAsyncContext() instanceof MockAsyncContext async) {
      async.complete();
    }
    pauses.add(Optional.empty());
  }

  private Recording next() throws Exception {
    Optional<Recording> paused = pauses.take();
    if (paused.isPresent()) {
      request.setAsyncStarted(true);
      return paused.get();
    }
    Exception failure = unhandled;
    if (failure != null && !errorPage) {
      throw failure;
    }
    return latest;
  }

  /** Notes the message of an error, which does not travel in HTTP. */
  private final class Reasons extends HttpServletResponseWrapper {
    Reasons(HttpServletResponse real) {
      super(real);
    }

    @Override
    public void sendError(int status, String message) throws IOException {
      response.setErrorMessage(message);
      super.sendError(status, message);
    }
  }
}
