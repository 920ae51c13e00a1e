package io.foyer;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.ConfigurableApplicationContext;
import io.foyer.config.internal.DispatcherAssembler;
import io.foyer.context.ConfigurableWebApplicationContext;
import io.foyer.context.WebApplicationContext;
import io.foyer.core.StartupException;
import io.foyer.core.internal.Problems;
import io.foyer.dispatch.internal.Dispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The front controller. At start-up it builds its context and plans every handler; then it hands
 * each request to the plan that matches. An application may have several, each with its own
 * context, whose parent is the root context if there is one.
 *
 * <p>Without a context of its own, the servlet makes one from these init-params:
 *
 * <ul>
 *   <li>{@code basePackage}: packages to scan for controllers and other components;
 *   <li>{@code contextConfigLocation}: XML files, configuration classes or packages;
 *   <li>{@code contextClass}: a {@link ConfigurableWebApplicationContext} of your own.
 * </ul>
 *
 * <p>With none of them it reads {@code /WEB-INF/<servlet name>-servlet.xml}.
 */
public class DispatcherServlet extends HttpServlet {
  /** With the servlet's name appended, the servlet context attribute that holds its context. */
  public static final String SERVLET_CONTEXT_PREFIX = "io.foyer.DispatcherServlet.CONTEXT.";

  private static final long serialVersionUID = 1;

  private final transient Map<String, String> parameters = new HashMap<>();
  private final transient @Nullable WebApplicationContext given;
  private transient @Nullable WebApplicationContext context;
  private transient @Nullable ConfigurableApplicationContext startedHere;
  private transient @Nullable DispatcherAssembler assembler;
  private transient @Nullable Dispatcher dispatcher;
  private boolean dispatchesTrace;

  /** Creates a servlet that makes its context from its init-params. */
  public DispatcherServlet() {
    this.given = null;
  }

  /**
   * Creates a servlet for this context. If the context has not started, the servlet starts it and
   * later closes it; otherwise both are left to the caller.
   */
  public DispatcherServlet(WebApplicationContext context) {
    this.given = context;
    this.context = context;
  }

  /** Stands in for the init-param {@code contextConfigLocation}. */
  public void setContextConfigLocation(String locations) {
    parameters.put(StartParameters.LOCATION, locations);
  }

  /** Stands in for the init-param {@code contextClass}. */
  public void setContextClass(Class<?> contextClass) {
    parameters.put(StartParameters.CONTEXT_CLASS, contextClass.getName());
  }

  /** Chooses whether handlers see TRACE requests. By default the container answers them. */
  public void setDispatchTraceRequest(boolean dispatch) {
    parameters.put(StartParameters.TRACE, String.valueOf(dispatch));
  }

  /** Accepts only true, which is how Foyer always behaves; false stops start-up. */
  public void setThrowExceptionIfNoHandlerFound(boolean raise) {
    parameters.put("throwExceptionIfNoHandlerFound", String.valueOf(raise));
  }

  /** Returns this servlet's context, or null if it has not made one yet. */
  public final @Nullable WebApplicationContext getWebApplicationContext() {
    return context;
  }

  /**
   * Starts the context and assembles the dispatcher.
   *
   * @throws StartupException with every problem found in beans, routes, handlers and settings
   */
  @Override
  public void init() throws ServletException {
    Problems problems = new Problems();
    try {
      StartParameters start = StartParameters.of(getServletConfig(), parameters, problems);
      dispatchesTrace = start.dispatchesTrace();
      if (given != null) {
        start.addLocations(given);
      }
      WebApplicationContext own = given != null ? given : start.newContext();
      context = own;
      startedHere = WebContexts.startIfNew(own, getServletContext(), getServletConfig(), problems);
      assembler = new DispatcherAssembler(own, getServletConfig(), problems);
      dispatcher = assembler.assemble();
      problems.throwIfAny();
      getServletContext().setAttribute(SERVLET_CONTEXT_PREFIX + getServletName(), own);
      onRefresh(own);
    } catch (RuntimeException | Error failure) {
      release();
      throw failure;
    }
  }

  /** Called at the end of a successful start, for subclasses that need beans. */
  protected void onRefresh(ApplicationContext context) {}

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    if (!dispatchesTrace && "TRACE".equals(request.getMethod())) {
      super.service(request, response);
      return;
    }
    try {
      doDispatch(request, response);
    } catch (ServletException | IOException | RuntimeException failure) {
      throw failure;
    } catch (Exception failure) {
      throw new ServletException(failure);
    }
  }

  /** Takes one request from its path to its response. Override it to act around every request. */
  protected void doDispatch(HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    if (dispatcher == null) {
      throw new IllegalStateException("The dispatcher is not running: init has not succeeded.");
    }
    dispatcher.dispatch(request, response);
  }

  /** Closes the context, if this servlet started it. */
  @Override
  public void destroy() {
    release();
  }

  private void release() {
    getServletContext().removeAttribute(SERVLET_CONTEXT_PREFIX + getServletName());
    dispatcher = null;
    context = given;
    if (assembler != null) {
      assembler.release();
      assembler = null;
    }
    if (startedHere != null) {
      startedHere.close();
      startedHere = null;
    }
  }
}
