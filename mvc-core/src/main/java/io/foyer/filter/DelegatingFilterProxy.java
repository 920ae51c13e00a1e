package io.foyer.filter;

import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Stands in web.xml for a filter that is a bean, by default the one named like this filter. The
 * bean comes from the root context, or, if there is none, from a dispatcher's.
 */
public class DelegatingFilterProxy extends GenericFilterBean {
  private final Object lock = new Object();
  private @Nullable String targetBeanName;
  private @Nullable String contextAttribute;
  private @Nullable WebApplicationContext context;
  private boolean targetFilterLifecycle;
  private volatile @Nullable Filter target;

  public DelegatingFilterProxy() {}

  public DelegatingFilterProxy(String targetBeanName) {
    this(targetBeanName, null);
  }

  public DelegatingFilterProxy(String targetBeanName, @Nullable WebApplicationContext context) {
    this.targetBeanName = targetBeanName;
    this.context = context;
  }

  public void setTargetBeanName(String name) {
    targetBeanName = name;
  }

  /** The servlet context attribute that holds the context to take the bean from. */
  public void setContextAttribute(String name) {
    contextAttribute = name;
  }

  /** Whether the bean's {@code Filter.init} and {@code destroy} are called; by default not. */
  public void setTargetFilterLifecycle(boolean targetFilterLifecycle) {
    this.targetFilterLifecycle = targetFilterLifecycle;
  }

  /** Finds the bean now, so that a wrong name stops start-up, unless its context starts later. */
  @Override
  protected void initFilterBean() throws ServletException {
    if (context != null || findContext() != null) {
      target();
    }
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    Filter known = target;
    (known != null ? known : target()).doFilter(request, response, chain);
  }

  private Filter target() throws ServletException {
    synchronized (lock) {
      if (target != null) {
        return target;
      }
      WebApplicationContext beans = context != null ? context : findContext();
      String name = targetBeanName != null ? targetBeanName : getFilterName();
      if (beans == null || name == null) {
        throw new ServletException(
            "The filter "
                + getFilterName()
                + " finds no context to take the bean "
                + name
                + " from.");
      }
      Filter bean = beans.getBean(name, Filter.class);
      FilterConfig config = getFilterConfig();
      if (targetFilterLifecycle && config != null) {
        bean.init(config);
      }
      target = bean;
      return bean;
    }
  }

  private @Nullable WebApplicationContext findContext() {
    ServletContext application = getServletContext();
    if (contextAttribute != null) {
      return (WebApplicationContext) application.getAttribute(contextAttribute);
    }
    WebApplicationContext root = WebApplicationContextUtils.getWebApplicationContext(application);
    if (root != null) {
      return root;
    }
    for (String name : Collections.list(application.getAttributeNames())) {
      if (application.getAttribute(name) instanceof WebApplicationContext dispatchers) {
        return dispatchers;
      }
    }
    return null;
  }

  @Override
  public void destroy() {
    Filter known = target;
    if (known != null && targetFilterLifecycle) {
      known.destroy();
    }
  }
}
