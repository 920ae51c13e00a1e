package io.foyer.test;

import io.foyer.DispatcherServlet;

/**
 * Sends requests through the application's filters and a real {@link DispatcherServlet}. Make one
 * with {@link io.foyer.test.setup.MockMvcBuilders}, or have the JUnit extension inject it.
 */
public interface MockMvc {
  /**
   * Performs a request.
   *
   * @throws jakarta.servlet.ServletException around an exception that nothing handled
   */
  ResultActions perform(RequestBuilder builder) throws Exception;

  /** Returns the servlet that the requests go through. */
  DispatcherServlet getDispatcherServlet();
}
