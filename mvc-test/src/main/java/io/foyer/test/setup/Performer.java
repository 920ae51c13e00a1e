package io.foyer.test.setup;

import io.foyer.DispatcherServlet;
import io.foyer.test.MockMvc;
import io.foyer.test.MvcResult;
import io.foyer.test.RequestBuilder;
import io.foyer.test.ResultActions;
import io.foyer.test.ResultHandler;
import io.foyer.test.ResultMatcher;
import io.foyer.test.internal.Expectations;
import io.foyer.test.internal.Recording;
import io.foyer.test.internal.Resumption;
import io.foyer.test.internal.Routine;
import io.foyer.test.internal.Transport;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.request.RequestPostProcessor;

/** What the builders build: sends each request by a transport, with the routine around it. */
record Performer(DispatcherServlet dispatcher, Transport transport, Routine routine)
    implements MockMvc {
  @Override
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

  @Override
  public DispatcherServlet getDispatcherServlet() {
    return dispatcher;
  }
}
