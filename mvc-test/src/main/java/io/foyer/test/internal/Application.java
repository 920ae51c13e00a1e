package io.foyer.test.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.DispatcherServlet;
import io.foyer.dispatch.RequestAttributes;
import io.foyer.dispatch.RequestContextHolder;
import io.foyer.dispatch.ServletRequestAttributes;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.test.mock.MockHttpServletResponse;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a test's requests run through: its filters, and then the dispatcher. */
public record Application(
    DispatcherServlet dispatcher, List<MappedFilter> filters, @Nullable Charset responseCharset) {
  /** The name that the dispatcher runs under, in memory and on Jetty. */
  public static final String SERVLET_NAME = "dispatcher";

  /** Where web resources are, unless a test says otherwise. */
  public static final String WEBAPP = "src/main/webapp";

  /** A filter with the URL patterns and kinds of dispatch that it applies to. */
  public record MappedFilter(Filter filter, List<String> patterns, Set<DispatcherType> dispatches) {
    boolean appliesTo(HttpServletRequest request) {
      String path = request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
      return dispatches.contains(request.getDispatcherType())
          && (patterns.isEmpty() || patterns.stream().anyMatch(pattern -> matches(pattern, path)));
    }

    private static boolean matches(String pattern, String path) {
      if (pattern.endsWith("/*")) {
        return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
      }
      return pattern.startsWith("*")
          ? path.endsWith(pattern.substring(1))
          : path.equals(pattern.isEmpty() ? "/" : pattern);
    }
  }

  MockHttpServletResponse newResponse() {
    MockHttpServletResponse response = new MockHttpServletResponse();
    if (responseCharset != null) {
      response.setDefaultCharacterEncoding(responseCharset.name());
    }
    return response;
  }

  /** Runs the filters that apply to this dispatch, and then the end of the chain. */
  void filter(HttpServletRequest request, HttpServletResponse response, FilterChain end)
      throws IOException, ServletException {
    FilterChain chain = end;
    for (int i = filters.size() - 1; i >= 0; i--) {
      MappedFilter mapped = filters.get(i);
      FilterChain rest = chain;
      if (mapped.appliesTo(request)) {
        chain = (in, out) -> mapped.filter().doFilter(in, out, rest);
      }
    }
    if (chain == end || Exchange.current() != null) {
      chain.doFilter(request, response);
      return;
    }
    // Filters see the current request, as they do behind a RequestContextListener.
    RequestAttributes outer = RequestContextHolder.getRequestAttributes();
    ServletRequestAttributes attributes = new ServletRequestAttributes(request, response);
    RequestContextHolder.setRequestAttributes(attributes);
    try {
      chain.doFilter(request, response);
    } finally {
      attributes.requestCompleted();
      RequestContextHolder.setRequestAttributes(outer);
    }
  }
}
