package io.foyer.test.mock;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs filters and then a servlet, once, and remembers the request and response passed down it. */
public class MockFilterChain implements FilterChain {
  private final @Nullable Servlet servlet;
  private final List<Filter> filters;
  private int next;
  private @Nullable ServletRequest request;
  private @Nullable ServletResponse response;

  /** A chain that only remembers. */
  public MockFilterChain() {
    this.servlet = null;
    this.filters = List.of();
  }

  public MockFilterChain(Servlet servlet, Filter... filters) {
    this.servlet = servlet;
    this.filters = List.of(filters);
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response)
      throws IOException, ServletException {
    if (next > filters.size()) {
      throw new IllegalStateException(
          "This filter chain has already run. Call reset() to use it again.");
    }
    this.request = request;
    this.response = response;
    int position = next++;
    if (position < filters.size()) {
      filters.get(position).doFilter(request, response, this);
    } else if (servlet != null) {
      servlet.service(request, response);
    }
  }

  /** The request that went furthest down the chain; null if the chain was never called. */
  public @Nullable ServletRequest getRequest() {
    return request;
  }

  public @Nullable ServletResponse getResponse() {
    return response;
  }

  public void reset() {
    next = 0;
    request = null;
    response = null;
  }
}
