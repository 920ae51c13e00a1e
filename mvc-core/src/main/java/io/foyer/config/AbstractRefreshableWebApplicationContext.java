package io.foyer.config;

import io.foyer.beans.AbstractApplicationContext;
import io.foyer.beans.internal.Container;
import io.foyer.config.scope.WebHost;
import io.foyer.context.ConfigurableWebApplicationContext;
import io.foyer.util.StringUtils;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import org.jspecify.annotations.Nullable;

/**
 * What the contexts of a web application share: init-params and context-params as properties,
 * resources within the application, the request, session and application scopes, and injection of
 * the servlet context and of the current request, response and session.
 */
public abstract class AbstractRefreshableWebApplicationContext extends AbstractApplicationContext
    implements ConfigurableWebApplicationContext {
  final WebHost web = new WebHost();
  private String[] locations = {};

  AbstractRefreshableWebApplicationContext() {
    Container.of(this).setHost(web);
  }

  @Override
  public final void setServletContext(@Nullable ServletContext servletContext) {
    web.setServletContext(servletContext);
  }

  @Override
  public final @Nullable ServletContext getServletContext() {
    return web.servletContext();
  }

  @Override
  public final void setServletConfig(@Nullable ServletConfig servletConfig) {
    web.setServletConfig(servletConfig);
  }

  @Override
  public final @Nullable ServletConfig getServletConfig() {
    return web.servletConfig();
  }

  @Override
  public final void setConfigLocation(String locations) {
    setConfigLocations(StringUtils.tokenizeToStringArray(locations, ",; \t\r\n"));
  }

  @Override
  public final void setConfigLocations(String... locations) {
    Container.of(this).setLocations(locations);
    this.locations = locations.clone();
  }

  @Override
  public final String[] getConfigLocations() {
    return locations.clone();
  }
}
