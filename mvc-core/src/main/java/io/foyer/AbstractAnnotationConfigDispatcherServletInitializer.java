package io.foyer;

import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.context.WebApplicationContext;
import org.jspecify.annotations.Nullable;

/**
 * Starts an application from configuration classes. A subclass names the classes and the servlet
 * mappings; the servlet container finds it without a web.xml.
 */
public abstract class AbstractAnnotationConfigDispatcherServletInitializer
    extends AbstractDispatcherServletInitializer {
  /** For subclasses. */
  protected AbstractAnnotationConfigDispatcherServletInitializer() {}

  /** Returns the classes of the root context, or null for no root context. */
  protected abstract Class<?> @Nullable [] getRootConfigClasses();

  /** Returns the classes of the dispatcher's context, or null if the root context has it all. */
  protected abstract Class<?> @Nullable [] getServletConfigClasses();

  @Override
  protected @Nullable WebApplicationContext createRootApplicationContext() {
    Class<?>[] classes = getRootConfigClasses();
    return classes == null || classes.length == 0 ? null : contextOf(classes);
  }

  @Override
  protected WebApplicationContext createServletApplicationContext() {
    return contextOf(getServletConfigClasses());
  }

  private static WebApplicationContext contextOf(Class<?> @Nullable [] classes) {
    AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
    if (classes != null && classes.length > 0) {
      context.register(classes);
    }
    return context;
  }
}
