package io.foyer.dispatch;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A handler that writes the response itself, as a servlet does. */
@FunctionalInterface
public interface HttpRequestHandler {
  void handleRequest(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException;
}
