package io.foyer;

import io.foyer.beans.ConfigurableApplicationContext;
import io.foyer.context.WebApplicationContext;
import io.foyer.core.StartupException;
import io.foyer.core.internal.Problems;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import org.jspecify.annotations.Nullable;

/**
 * Starts the root context, whose beans every dispatcher can use, and closes it when the application
 * stops. Without a context of its own, it reads the context-params {@code contextConfigLocation},
 * {@code basePackage} and {@code contextClass} as {@link DispatcherServlet} reads its init-params.
 * With none of them it reads {@code /WEB-INF/applicationContext.xml}.
 */
public class ContextLoaderListener implements ServletContextListener {
  private static final String ROOT = WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE;

  private final @Nullable WebApplicationContext given;
  private @Nullable WebApplicationContext running;

  /** Creates a listener that makes the context from context-params. */
  public ContextLoaderListener() {
    this.given = null;
  }

  /** Creates a listener for this context, which it starts if need be and always closes. */
  public ContextLoaderListener(WebApplicationContext context) {
    this.given = context;
  }

  /**
   * Starts the root context.
   *
   * @throws StartupException with every problem found in its beans
   */
  @Override
  public void contextInitialized(ServletContextEvent event) {
    ServletContext servletContext = event.getServletContext();
    Problems problems = new Problems();
    if (servletContext.getAttribute(ROOT) != null) {
      problems.add(
          "The application has two root contexts. Declare ContextLoaderListener once: in web.xml or through one initializer.");
    }
    WebApplicationContext root =
        given != null ? given : StartParameters.of(servletContext, problems).newContext();
    problems.throwIfAny();
    ConfigurableApplicationContext started =
        WebContexts.startIfNew(root, servletContext, null, problems);
    if (started != null && !problems.isEmpty()) {
      started.close();
    }
    problems.throwIfAny();
    running = root;
    servletContext.setAttribute(ROOT, root);
    ContextLoader.started(root);
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    if (running == null) {
      return;
    }
    try {
      if (running instanceof ConfigurableApplicationContext root) {
        root.close();
      }
    } finally {
      ContextLoader.stopped(running);
      running = null;
      event.getServletContext().removeAttribute(ROOT);
    }
  }
}
