package io.foyer.test.internal;

import io.foyer.dispatch.internal.DispatchObserver;
import io.foyer.test.mock.MockAsyncContext;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import java.io.IOException;

/** Plays the container's part on the test's own thread. */
public record MemoryTransport(Application application) implements Transport {
  @Override
  public Recording send(MockHttpServletRequest request) throws Exception {
    return dispatch(request, application.newResponse());
  }

  private Recording dispatch(MockHttpServletRequest request, MockHttpServletResponse response)
      throws IOException, ServletException {
    Recording recording = new Recording(request, response);
    request.setAttribute(DispatchObserver.ATTRIBUTE, recording);
    request.setResponse(response);
    AsyncContext before = request.getAsyncContext();

    try {
      application.filter(request, response, application.dispatcher()::service);
    } finally {
      if (before != null && request.getAsyncContext() == before) {
        before.complete();
      }
    }
    if (request.getAsyncContext() instanceof MockAsyncContext async && async != before) {
      recording.continueWith(() -> resume(recording, async));
    }
    return recording;
  }

  private Recording resume(Recording started, MockAsyncContext async)
      throws IOException, ServletException {
    started.getAsyncResult();
    MockHttpServletRequest request = started.getRequest();
    request.setAsyncStarted(false);
    request.setDispatcherType(DispatcherType.ASYNC);
    // Work that completed the response itself leaves nothing to dispatch.
    return async.getDispatchedPath() == null ? started : dispatch(request, started.getResponse());
  }
}
