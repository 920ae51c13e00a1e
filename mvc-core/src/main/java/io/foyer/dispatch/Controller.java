package io.foyer.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/** A handler with one method, mapped by its bean name or by a {@code SimpleUrlHandlerMapping}. */
@FunctionalInterface
public interface Controller {
  /** What to render, or null if the response is complete. */
  @Nullable ModelAndView handleRequest(HttpServletRequest request, HttpServletResponse response)
      throws Exception;
}
