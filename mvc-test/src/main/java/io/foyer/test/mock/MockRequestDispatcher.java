package io.foyer.test.mock;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import java.io.IOException;

/** Records a forward or an include on the mock response, instead of running its target. */
public class MockRequestDispatcher implements RequestDispatcher {
  private final String target;
  private final boolean named;

  public MockRequestDispatcher(String path) {
    this(path, false);
  }

  private MockRequestDispatcher(String target, boolean named) {
    this.target = target;
    this.named = named;
  }

  static MockRequestDispatcher named(String servlet) {
    return new MockRequestDispatcher(servlet, true);
  }

  @Override
  public void forward(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    if (response.isCommitted()) {
      throw new IllegalStateException("Cannot forward: the response is already committed.");
    }
    if (unwrap(response) instanceof MockHttpServletResponse mock) {
      response.resetBuffer();
      mock.setForwardedUrl(target);
    } else {
      real(request).forward(request, response);
    }
  }

  @Override
  public void include(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    if (unwrap(response) instanceof MockHttpServletResponse mock) {
      mock.addIncludedUrl(target);
    } else {
      real(request).include(request, response);
    }
  }

  /** On Jetty, beans still hold the mock servlet context, but requests are the container's. */
  private RequestDispatcher real(ServletRequest request) {
    if (request instanceof ServletRequestWrapper wrapper) {
      return real(wrapper.getRequest());
    }
    ServletContext context = request.getServletContext();
    if (context == null || context instanceof MockServletContext) {
      throw new IllegalArgumentException(
          "The response must be, or wrap, a MockHttpServletResponse.");
    }
    return named ? context.getNamedDispatcher(target) : context.getRequestDispatcher(target);
  }

  private static ServletResponse unwrap(ServletResponse response) {
    return response instanceof ServletResponseWrapper wrapper
        ? unwrap(wrapper.getResponse())
        : response;
  }
}
