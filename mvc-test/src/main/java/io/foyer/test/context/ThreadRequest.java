package io.foyer.test.context;

import io.foyer.dispatch.RequestContextHolder;
import io.foyer.dispatch.ServletWebRequest;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import org.jspecify.annotations.Nullable;

/** The mock request that a web test's thread holds, so that scoped beans work outside MockMvc. */
final class ThreadRequest {
  private ThreadRequest() {}

  static ServletWebRequest bind(RunningContext context) {
    var request =
        new ServletWebRequest(
            new MockHttpServletRequest(context.servletContext()), new MockHttpServletResponse());
    RequestContextHolder.setRequestAttributes(request);
    return request;
  }

  static void release(@Nullable ServletWebRequest request) {
    if (request != null) {
      RequestContextHolder.resetRequestAttributes();
      request.requestCompleted();
    }
  }
}
