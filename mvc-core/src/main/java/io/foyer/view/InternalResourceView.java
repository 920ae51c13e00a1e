package io.foyer.view;

import static java.util.Objects.requireNonNullElse;

import io.foyer.beans.ApplicationContext;
import io.foyer.core.internal.LogText;
import io.foyer.dispatch.RequestContextUtils;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Explanation;
import io.foyer.util.StringUtils;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Forwards to a JSP or another resource of the application, with the model as request attributes.
 * It includes the resource instead when the request is an include or the response is committed.
 */
public class InternalResourceView extends AbstractUrlBasedView {
  private static final String DEPTH = "io.foyer.viewDepth";
  private static final int DEEPEST = 20;

  private boolean alwaysInclude;
  private boolean preventDispatchLoop;
  private boolean exposeAllBeans;
  private List<String> exposedBeans = List.of();

  public InternalResourceView() {}

  public InternalResourceView(String url) {
    super(url);
  }

  public InternalResourceView(String url, boolean alwaysInclude) {
    super(url);
    this.alwaysInclude = alwaysInclude;
  }

  public void setAlwaysInclude(boolean alwaysInclude) {
    this.alwaysInclude = alwaysInclude;
  }

  /**
   * Whether a URL that is the request's own path is an error. It is for views that a resolver
   * builds.
   */
  public void setPreventDispatchLoop(boolean preventDispatchLoop) {
    this.preventDispatchLoop = preventDispatchLoop;
  }

  /** Whether the page can read every bean as a request attribute of the bean's name. */
  public void setExposeContextBeansAsAttributes(boolean expose) {
    exposeAllBeans = expose;
  }

  /** Lets the page read these beans, and no others, as request attributes. */
  public void setExposedContextBeanNames(String... names) {
    exposedBeans = List.of(names);
  }

  /** Runs just before the dispatch, to add attributes that the resource needs. */
  protected void exposeHelpers(HttpServletRequest request) throws Exception {}

  @Override
  protected void renderMergedOutputModel(
      Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    String path = requiredUrl();
    int depth = request.getAttribute(DEPTH) instanceof Integer outer ? outer : 0;
    if (depth >= DEEPEST || (preventDispatchLoop && leadsBack(path, request))) {
      throw new ServletException(
          "Circular view path: \""
              + LogText.of(path)
              + "\" leads back to the handler of "
              + LogText.of(request.getRequestURI())
              + ". Return another view name, or give the view resolver a prefix and a suffix.");
    }
    if (explainedAsMissing(path, request)) {
      return;
    }
    exposeModelAsRequestAttributes(model, request);
    exposeHelpers(request);
    request.setAttribute(DEPTH, depth + 1);
    try {
      dispatch(path, withBeans(request), response);
    } finally {
      request.setAttribute(DEPTH, depth);
    }
  }

  private void dispatch(String path, HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    RequestDispatcher dispatcher = request.getRequestDispatcher(path);
    if (dispatcher == null) {
      throw new ServletException(
          "The view path \"" + LogText.of(path) + "\" is not within the application.");
    }
    if (alwaysInclude
        || response.isCommitted()
        || request.getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI) != null) {
      setResponseContentType(request, response);
      dispatcher.include(request, response);
    } else {
      dispatcher.forward(request, response);
    }
  }

  private static boolean leadsBack(String path, HttpServletRequest request) {
    String uri = request.getRequestURI();
    return uri.equals(
        path.startsWith("/")
            ? request.getContextPath() + path
            : StringUtils.applyRelativePath(uri, path));
  }

  /** The container answers a missing JSP with a bare 404; this says which view led there. */
  private boolean explainedAsMissing(String path, HttpServletRequest request) throws IOException {
    Exchange exchange = Exchange.find(request);
    if (exchange == null
        || !Explanation.isWanted(exchange)
        || !path.startsWith("/")
        || !path.endsWith(".jsp")) {
      return false;
    }
    ServletContext application = request.getServletContext();
    if (application.getResource(path) != null) {
      return false;
    }
    for (ServletRegistration servlet : application.getServletRegistrations().values()) {
      if (servlet.getMappings().contains(path)) {
        return false; // precompiled
      }
    }
    String title = "The view \"" + requireNonNullElse(getBeanName(), path) + "\" has no JSP.";
    return Explanation.send(exchange, HttpServletResponse.SC_NOT_FOUND, title, List.of(path));
  }

  private HttpServletRequest withBeans(HttpServletRequest request) {
    ApplicationContext beans =
        exposeAllBeans || !exposedBeans.isEmpty()
            ? RequestContextUtils.findWebApplicationContext(request)
            : null;
    if (beans == null) {
      return request;
    }
    return new HttpServletRequestWrapper(request) {
      @Override
      public @Nullable Object getAttribute(String name) {
        Object value = super.getAttribute(name);
        boolean exposed = exposedBeans.isEmpty() || exposedBeans.contains(name);
        return value == null && exposed && beans.containsBean(name) ? beans.getBean(name) : value;
      }
    };
  }
}
