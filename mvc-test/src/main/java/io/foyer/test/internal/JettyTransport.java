package io.foyer.test.internal;

import io.foyer.test.mock.MockHttpServletRequest;

/** Sends requests over loopback to embedded Jetty, and copies the answer to a mock response. */
public final class JettyTransport implements Transport {
  private final Application application;

  public JettyTransport(Application application) {
    try {
      Class.forName("io.foyer.jetty.FoyerServer", false, JettyTransport.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw new IllegalStateException(
          "To run tests on Jetty, add the dependency io.foyer:mvc-jetty.", e);
    }
    this.application = application;
  }

  @Override
  public Recording send(MockHttpServletRequest request) throws Exception {
    return JettyHost.forRequest(request).send(new LiveVisit(application, request));
  }
}
