package io.foyer.test;

import io.foyer.test.mock.MockHttpServletRequest;
import jakarta.servlet.ServletContext;

/** Makes the request that {@link MockMvc} performs. */
@FunctionalInterface
public interface RequestBuilder {
  MockHttpServletRequest buildRequest(ServletContext servletContext);

  /** Returns a builder that takes from the default request whatever this one leaves unsaid. */
  default RequestBuilder withDefaults(RequestBuilder defaults) {
    return this;
  }
}
