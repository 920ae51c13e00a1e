package io.foyer;

import io.foyer.core.internal.Annotations;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.HandlesTypes;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs the application's {@link WebApplicationInitializer}s, and makes UTF-8 the encoding of
 * requests unless web.xml names another. The servlet container finds this class as a service; only
 * code that embeds a container without scanning needs to name it.
 */
// A container that does not scan Foyer's own jar cannot tell what the base classes implement.
@HandlesTypes({
  WebApplicationInitializer.class,
  AbstractDispatcherServletInitializer.class,
  AbstractAnnotationConfigDispatcherServletInitializer.class
})
public final class FoyerServletContainerInitializer implements ServletContainerInitializer {
  /** Called by the servlet container. */
  public FoyerServletContainerInitializer() {}

  @Override
  public void onStartup(@Nullable Set<Class<?>> found, ServletContext servletContext)
      throws ServletException {
    if (servletContext.getRequestCharacterEncoding() == null) {
      servletContext.setRequestCharacterEncoding("UTF-8");
    }
    if (found == null) {
      return;
    }
    Map<String, WebApplicationInitializer> byName = new TreeMap<>();
    for (Class<?> type : found) {
      // Lambdas, anonymous and local classes are made and run by the code around them.
      if (WebApplicationInitializer.class.isAssignableFrom(type)
          && !Modifier.isAbstract(type.getModifiers())
          && type.getCanonicalName() != null) {
        byName.put(type.getName(), WebContexts.instantiate(type, WebApplicationInitializer.class));
      }
    }
    List<WebApplicationInitializer> initializers = new ArrayList<>(byName.values());
    initializers.sort(Comparator.comparingInt(Annotations::orderOf));
    for (WebApplicationInitializer initializer : initializers) {
      initializer.onStartup(servletContext);
    }
  }
}
