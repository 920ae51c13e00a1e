package io.foyer.test.internal;

import io.foyer.test.mock.MockHttpServletRequest;

/** A way to take a request to the application. */
public interface Transport {
  /** Returns when the response is complete, or when the request has gone async. */
  Recording send(MockHttpServletRequest request) throws Exception;
}
