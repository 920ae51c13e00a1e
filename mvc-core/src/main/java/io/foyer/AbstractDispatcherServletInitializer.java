package io.foyer;

import io.foyer.context.WebApplicationContext;
import io.foyer.core.StartupException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Registers a {@link DispatcherServlet}, its filters and, if there is one, a root context. The
 * servlet starts with the application, so that mistakes stop the deployment.
 */
public abstract class AbstractDispatcherServletInitializer implements WebApplicationInitializer {
  /** The servlet's name unless {@link #getServletName} says otherwise. */
  public static final String DEFAULT_SERVLET_NAME = "dispatcher";

  /** For subclasses. */
  protected AbstractDispatcherServletInitializer() {}

  @Override
  public void onStartup(ServletContext servletContext) throws ServletException {
    registerContextLoaderListener(servletContext);
    registerDispatcherServlet(servletContext);
  }

  /** Returns the root context, not yet started, or null for none. */
  protected abstract @Nullable WebApplicationContext createRootApplicationContext();

  /** Returns the dispatcher's own context, not yet started. */
  protected abstract WebApplicationContext createServletApplicationContext();

  /** Returns the servlet's URL patterns, such as {@code /}, {@code /api/*} or {@code *.do}. */
  protected abstract String[] getServletMappings();

  /** Returns the servlet's name. Two dispatchers in one application need different names. */
  protected String getServletName() {
    return DEFAULT_SERVLET_NAME;
  }

  /** Returns the filters that run before the dispatcher, in order. */
  protected Filter @Nullable [] getServletFilters() {
    return null;
  }

  /** Whether the servlet and its filters allow asynchronous requests; true unless overridden. */
  protected boolean isAsyncSupported() {
    return true;
  }

  /** Creates the servlet. Override it to use a subclass. */
  protected DispatcherServlet createDispatcherServlet(WebApplicationContext servletAppContext) {
    return new DispatcherServlet(servletAppContext);
  }

  /** Called last, for init-params, a multipart configuration and the like. */
  protected void customizeRegistration(ServletRegistration.Dynamic registration) {}

  /** Registers the listener that starts and closes the root context, if there is one. */
  protected void registerContextLoaderListener(ServletContext servletContext) {
    WebApplicationContext root = createRootApplicationContext();
    if (root != null) {
      servletContext.addListener(new ContextLoaderListener(root));
    }
  }

  /** Registers the servlet and its filters. */
  protected void registerDispatcherServlet(ServletContext servletContext) {
    String name = getServletName();
    ServletRegistration.Dynamic servlet =
        servletContext.addServlet(name, createDispatcherServlet(createServletApplicationContext()));
    if (servlet == null) {
      throw refusal("a servlet named \"" + name + "\" exists already. Override getServletName().");
    }
    servlet.setLoadOnStartup(1);
    servlet.setAsyncSupported(isAsyncSupported());
    Set<String> taken = servlet.addMapping(getServletMappings());
    if (!taken.isEmpty()) {
      throw refusal(
          "another servlet is mapped to "
              + String.join(", ", taken)
              + " already. Change getServletMappings().");
    }
    Filter[] filters = getServletFilters();
    if (filters != null) {
      for (Filter filter : filters) {
        registerServletFilter(servletContext, filter);
      }
    }
    customizeRegistration(servlet);
  }

  /** Maps a filter to the servlet, under a name made from its class. */
  protected FilterRegistration.Dynamic registerServletFilter(
      ServletContext servletContext, Filter filter) {
    String type = filter.getClass().getSimpleName();
    String name =
        type.isEmpty() ? "filter" : Character.toLowerCase(type.charAt(0)) + type.substring(1);
    String free = name;
    for (int i = 0; servletContext.getFilterRegistration(free) != null; i++) {
      free = name + "#" + i;
    }
    FilterRegistration.Dynamic registration = servletContext.addFilter(free, filter);
    EnumSet<DispatcherType> types =
        EnumSet.of(DispatcherType.REQUEST, DispatcherType.FORWARD, DispatcherType.INCLUDE);
    if (isAsyncSupported()) {
      types.add(DispatcherType.ASYNC);
    }
    registration.setAsyncSupported(isAsyncSupported());
    registration.addMappingForServletNames(types, false, getServletName());
    return registration;
  }

  private StartupException refusal(String reason) {
    return new StartupException(List.of(getClass().getName() + ": " + reason));
  }
}
