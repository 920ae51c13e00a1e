package io.foyer.resource;

import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.error.NoResourceFoundException;
import io.foyer.http.HttpMethod;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Passes requests on to the container's own file servlet, which a dispatcher mapped to "/" has
 * displaced. That servlet would send a JSP as text, so such a request gets 404 here.
 */
public class DefaultServletHttpRequestHandler implements HttpRequestHandler {
  private String defaultServletName = "default";

  public DefaultServletHttpRequestHandler() {}

  /**
   * Sets the servlet's name, for a container that does not call it "default" as Jetty and Tomcat
   * do.
   */
  public void setDefaultServletName(String name) {
    defaultServletName = name;
  }

  @Override
  public void handleRequest(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    String path = Exchange.of(request).path();
    // The application itself may forward to a page that it keeps in WEB-INF.
    boolean fromClient = request.getDispatcherType() == DispatcherType.REQUEST;
    if (!ServablePaths.isPlain(path)
        || ServablePaths.namesJsp(path)
        || (fromClient && ServablePaths.entersPrivateFolder(path))) {
      throw new NoResourceFoundException(
          HttpMethod.valueOf(request.getMethod()), request.getRequestURI(), path);
    }
    RequestDispatcher servlet = request.getServletContext().getNamedDispatcher(defaultServletName);
    if (servlet == null) {
      throw new IllegalStateException(
          "The container has no servlet named \""
              + defaultServletName
              + "\" to serve static files. Give its name to the default servlet handler, or use a resource handler.");
    }
    if (request.getDispatcherType() == DispatcherType.INCLUDE) {
      servlet.include(request, response);
    } else {
      servlet.forward(request, response);
    }
  }
}
