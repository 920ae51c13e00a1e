package io.foyer;

import io.foyer.dispatch.RequestContextHolder;
import io.foyer.dispatch.ServletRequestAttributes;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;

/**
 * Makes the current request known to {@link RequestContextHolder}, and so to request- and
 * session-scoped beans, in filters and other servlets. Code that a dispatcher calls does not need
 * it.
 */
public final class RequestContextListener implements ServletRequestListener {
  private static final String ATTRIBUTES = "io.foyer.RequestContextListener.ATTRIBUTES";

  /** Called by the servlet container. */
  public RequestContextListener() {}

  @Override
  public void requestInitialized(ServletRequestEvent event) {
    if (event.getServletRequest() instanceof HttpServletRequest request) {
      ServletRequestAttributes attributes = new ServletRequestAttributes(request);
      request.setAttribute(ATTRIBUTES, attributes);
      RequestContextHolder.setRequestAttributes(attributes);
    }
  }

  @Override
  public void requestDestroyed(ServletRequestEvent event) {
    try {
      if (event.getServletRequest().getAttribute(ATTRIBUTES)
          instanceof ServletRequestAttributes attributes) {
        attributes.requestCompleted();
      }
    } finally {
      RequestContextHolder.resetRequestAttributes();
    }
  }
}
