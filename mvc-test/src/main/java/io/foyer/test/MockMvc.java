package io.foyer.test;

import io.foyer.DispatcherServlet;
import io.foyer.test.internal.Expectations;
import io.foyer.test.internal.Recording;
import io.foyer.test.internal.Resumption;
import io.foyer.test.internal.Routine;
import io.foyer.test.internal.Transport;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.request.RequestPostProcessor;

/**
 * Sends requests through the application's filters and a real {@link DispatcherServlet}. Make one
 * with {@link io.foyer.test.setup.MockMvcBuilders}, or have the JUnit extension inject it.
 */
public final class MockMvc {
  private final DispatcherServlet dispatcher;
  private final Transport transport;
  private final Routine routine;

  /**
   * For the builders only.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public MockMvc(DispatcherServlet dispatcher, Transport transport, Routine routine) {
    this.dispatcher = dispatcher;
    this.transport = transport;
    this.routine = routine;
  }

  /**
   * Performs a request.
   *
   * @throws jakarta.servlet.ServletException around an exception that nothing handled
   */
  public ResultActions perform(RequestBuilder builder) throws Exception {
    MvcResult result =
        builder instanceof Resumption resumption
                && resumption.started() instanceof Recording started
            ? started.resume()
            : transport.send(build(builder));
    ResultActions actions = new Expectations(result);
    for (ResultHandler handler : routine.handlers()) {
      actions.andDo(handler);
    }
    for (ResultMatcher matcher : routine.matchers()) {
      actions.andExpect(matcher);
    }
    return actions;
  }

  private MockHttpServletRequest build(RequestBuilder builder) {
    RequestBuilder defaults = routine.defaults();
    MockHttpServletRequest request =
        (defaults == null ? builder : builder.withDefaults(defaults))
            .buildRequest(dispatcher.getServletContext());
    for (RequestPostProcessor processor : routine.postProcessors()) {
      request = processor.postProcessRequest(request);
    }
    return request;
  }

  public DispatcherServlet getDispatcherServlet() {
    return dispatcher;
  }
}
