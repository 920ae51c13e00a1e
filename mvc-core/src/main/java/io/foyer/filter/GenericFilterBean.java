package io.foyer.filter;

import io.foyer.beans.BeanNameAware;
import io.foyer.beans.DisposableBean;
import io.foyer.beans.InitializingBean;
import io.foyer.context.ServletContextAware;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A filter that can be declared in web.xml or as a bean. An init-param is passed to the public
 * setter of its name, if there is one for a {@code String}, {@code String[]}, {@code boolean},
 * {@code int} or {@code long}.
 */
public abstract class GenericFilterBean
    implements Filter, BeanNameAware, ServletContextAware, InitializingBean, DisposableBean {
  /** A log named after the subclass. */
  protected final Logger logger = LoggerFactory.getLogger(getClass());

  private @Nullable FilterConfig filterConfig;
  private @Nullable ServletContext servletContext;
  private @Nullable String beanName;

  protected GenericFilterBean() {}

  @Override
  public final void init(FilterConfig config) throws ServletException {
    filterConfig = config;
    servletContext = config.getServletContext();
    for (String name : Collections.list(config.getInitParameterNames())) {
      setProperty(name, config.getInitParameter(name).strip());
    }
    initFilterBean();
  }

  private void setProperty(String name, String text) throws ServletException {
    for (Method setter : getClass().getMethods()) {
      if (setter.getParameterCount() == 1 && setter.getName().equalsIgnoreCase("set" + name)) {
        try {
          Object value = convert(text, setter.getParameterTypes()[0]);
          if (value != null) {
            setter.trySetAccessible();
            setter.invoke(this, value);
            return;
          }
        } catch (IllegalArgumentException | ReflectiveOperationException unfit) {
          throw new ServletException(
              "The init-param "
                  + name
                  + " of the filter "
                  + getFilterName()
                  + " cannot be \""
                  + text
                  + "\".",
              unfit);
        }
      }
    }
    // The subclass may read it from its FilterConfig, so this is no error.
    if (getClass().getPackageName().equals(GenericFilterBean.class.getPackageName())) {
      logger.warn("The filter {} has no use for its init-param {}.", getFilterName(), name);
    }
  }

  private static @Nullable Object convert(String text, Class<?> type) {
    if (type == boolean.class || type == Boolean.class) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "on", "yes", "1" -> true;
        case "false", "off", "no", "0" -> false;
        default -> throw new IllegalArgumentException("Write true or false.");
      };
    } else if (type == int.class || type == Integer.class) {
      return Integer.valueOf(text);
    } else if (type == long.class || type == Long.class) {
      return Long.valueOf(text);
    } else if (type == String[].class) {
      return text.split("\\s*,\\s*", -1);
    }
    return type == String.class ? text : null;
  }

  /** Called once the properties are set: by the servlet container, the bean container, or both. */
  protected void initFilterBean() throws ServletException {}

  @Override
  public void afterPropertiesSet() throws ServletException {
    initFilterBean();
  }

  @Override
  public void destroy() {}

  @Override
  public void setBeanName(String name) {
    beanName = name;
  }

  @Override
  public void setServletContext(ServletContext context) {
    servletContext = context;
  }

  /** Null if the filter is a bean that no servlet container has initialised. */
  public @Nullable FilterConfig getFilterConfig() {
    return filterConfig;
  }

  /** The name in web.xml, or else the bean's name, or else null. */
  protected @Nullable String getFilterName() {
    return filterConfig != null ? filterConfig.getFilterName() : beanName;
  }

  /** The servlet context; not available before initialisation. */
  protected ServletContext getServletContext() {
    if (servletContext == null) {
      throw new IllegalStateException("The filter has not been initialised.");
    }
    return servletContext;
  }
}
