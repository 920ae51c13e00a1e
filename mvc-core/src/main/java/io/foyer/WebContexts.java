package io.foyer;

import io.foyer.beans.ConfigurableApplicationContext;
import io.foyer.beans.internal.Container;
import io.foyer.config.internal.DefaultBeans;
import io.foyer.context.ConfigurableWebApplicationContext;
import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.core.StartupException;
import io.foyer.core.internal.Problems;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the servlet, the listener and the initializers share in bringing a context to life. */
final class WebContexts {
  private WebContexts() {}

  /**
   * Starts the context unless it is running. A servlet's context gets the root context as its
   * parent.
   *
   * @return the context if this call started it, and the caller must therefore close it
   */
  static @Nullable ConfigurableApplicationContext startIfNew(
      WebApplicationContext given,
      ServletContext servletContext,
      @Nullable ServletConfig config,
      Problems problems) {
    if (!(given instanceof ConfigurableWebApplicationContext context) || context.isActive()) {
      return null;
    }
    context.setServletContext(servletContext);
    if (config != null) {
      context.setServletConfig(config);
      if (context.getParent() == null) {
        context.setParent(WebApplicationContextUtils.getWebApplicationContext(servletContext));
      }
    }
    DefaultBeans.offerIn(context);
    Container.of(context).start(problems);
    return context;
  }

  /** Calls the constructor without parameters of a class that the application named. */
  static <T> T instantiate(Class<?> type, Class<T> wanted) {
    try {
      if (wanted.isAssignableFrom(type)) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.trySetAccessible();
        return wanted.cast(constructor.newInstance());
      }
      throw refusal(type, "does not implement " + wanted.getSimpleName() + ".", null);
    } catch (InvocationTargetException failure) {
      throw refusal(type, "could not be created: " + failure.getCause(), failure.getCause());
    } catch (ReflectiveOperationException failure) {
      throw refusal(type, "needs a public constructor without parameters.", failure);
    }
  }

  private static StartupException refusal(Class<?> type, String reason, @Nullable Throwable cause) {
    StartupException report = new StartupException(List.of(type.getName() + " " + reason));
    report.initCause(cause);
    return report;
  }
}
