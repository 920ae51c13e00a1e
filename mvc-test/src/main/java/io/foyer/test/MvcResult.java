package io.foyer.test;

import io.foyer.dispatch.FlashMap;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.ModelAndView;
import io.foyer.test.mock.MockHttpServletRequest;
import io.foyer.test.mock.MockHttpServletResponse;
import org.jspecify.annotations.Nullable;

/** What happened to one request. */
public interface MvcResult {
  MockHttpServletRequest getRequest();

  MockHttpServletResponse getResponse();

  /** The handler that was chosen, a {@code HandlerMethod} for an annotated method; or null. */
  @Nullable Object getHandler();

  /** The application's interceptors around the handler; null if there was no handler. */
  HandlerInterceptor @Nullable [] getInterceptors();

  /** The view and model that were rendered; null if the handler wrote the response itself. */
  @Nullable ModelAndView getModelAndView();

  /** The exception that an exception handler or resolver turned into the response, or null. */
  @Nullable Exception getResolvedException();

  /** The flash attributes left for the next request. */
  FlashMap getFlashMap();

  /** Waits as long as the request's own time-out for the value or failure of an async handler. */
  @Nullable Object getAsyncResult();

  /**
   * Waits for the value or failure of an async handler.
   *
   * @throws IllegalStateException if the handler was not async, or did not finish in time
   */
  @Nullable Object getAsyncResult(long millis);
}
