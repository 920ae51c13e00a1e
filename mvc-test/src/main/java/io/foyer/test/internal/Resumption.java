package io.foyer.test.internal;

import io.foyer.test.MvcResult;
import io.foyer.test.RequestBuilder;
import io.foyer.test.mock.MockHttpServletRequest;
import jakarta.servlet.ServletContext;

/** Stands for the second dispatch of a request that went async. */
public record Resumption(MvcResult started) implements RequestBuilder {
  @Override
  public MockHttpServletRequest buildRequest(ServletContext servletContext) {
    return started.getRequest();
  }
}
