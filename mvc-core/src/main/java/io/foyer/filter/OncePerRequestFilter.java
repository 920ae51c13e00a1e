package io.foyer.filter;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * A filter that does not run again for forwards and includes within a request, however it is
 * mapped. By default it also stays out of async and error dispatches.
 */
public abstract class OncePerRequestFilter extends GenericFilterBean {
  /** Follows the filter's name in the request attribute that marks it as running. */
  public static final String ALREADY_FILTERED_SUFFIX = ".FILTERED";

  protected OncePerRequestFilter() {}

  /** The filter's work, which includes calling the chain if the request is to go on. */
  protected abstract void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException;

  @Override
  public final void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    HttpServletRequest http = (HttpServletRequest) request;
    String mark = getAlreadyFilteredAttributeName();
    if (request.getAttribute(mark) != null
        || (isAsyncDispatch(http) && shouldNotFilterAsyncDispatch())
        || (request.getDispatcherType() == DispatcherType.ERROR && shouldNotFilterErrorDispatch())
        || shouldNotFilter(http)) {
      chain.doFilter(request, response);
      return;
    }
    request.setAttribute(mark, true);
    try {
      doFilterInternal(http, (HttpServletResponse) response, chain);
    } finally {
      request.removeAttribute(mark);
    }
  }

  /** Override to let some requests pass untouched. */
  protected boolean shouldNotFilter(HttpServletRequest request) throws ServletException {
    return false;
  }

  protected boolean shouldNotFilterAsyncDispatch() {
    return true;
  }

  protected boolean shouldNotFilterErrorDispatch() {
    return true;
  }

  /** Whether this is the dispatch that delivers an asynchronous result. */
  protected boolean isAsyncDispatch(HttpServletRequest request) {
    return request.getDispatcherType() == DispatcherType.ASYNC;
  }

  /** Whether the response stays open after the chain has returned. */
  protected boolean isAsyncStarted(HttpServletRequest request) {
    return request.isAsyncStarted();
  }

  protected String getAlreadyFilteredAttributeName() {
    String name = getFilterName();
    return (name != null ? name : getClass().getName()) + ALREADY_FILTERED_SUFFIX;
  }
}
