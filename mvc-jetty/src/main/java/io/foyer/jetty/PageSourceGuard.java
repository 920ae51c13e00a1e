package io.foyer.jetty;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;

/** Keeps the default servlet from sending a page's source, however the request reached it. */
final class PageSourceGuard implements Filter {
  private static final Pattern SOURCE =
      Pattern.compile(".*\\.(jsp[fx]?|tag[fx]?)/?", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest http = (HttpServletRequest) request;
    boolean included = request.getAttribute(RequestDispatcher.INCLUDE_SERVLET_PATH) != null;
    if (!included
        && SOURCE
            .matcher(http.getServletPath() + requireNonNullElse(http.getPathInfo(), ""))
            .matches()) {
      ((HttpServletResponse) response).sendError(HttpServletResponse.SC_NOT_FOUND);
    } else {
      chain.doFilter(request, response);
    }
  }
}
