package io.foyer.test.request;

import io.foyer.test.mock.MockHttpServletRequest;

/** Changes a request after it has been built, for example to sign a user in. */
@FunctionalInterface
public interface RequestPostProcessor {
  /** Returns the request to perform: the one given, or another. */
  MockHttpServletRequest postProcessRequest(MockHttpServletRequest request);
}
