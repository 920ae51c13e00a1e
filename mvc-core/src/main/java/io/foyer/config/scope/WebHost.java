package io.foyer.config.scope;

import io.foyer.beans.BeanCreationException;
import io.foyer.beans.internal.Definition;
import io.foyer.beans.internal.Forwarder;
import io.foyer.beans.internal.Host;
import io.foyer.context.ServletContextAware;
import io.foyer.context.ServletContextResource;
import io.foyer.context.WebApplicationContext;
import io.foyer.core.internal.Mistake;
import io.foyer.dispatch.RequestAttributes;
import io.foyer.dispatch.RequestContextHolder;
import io.foyer.io.Resource;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Connects a container to the servlet context that it runs in. */
public final class WebHost extends Host {
  private final Map<String, String> parameters = new HashMap<>();
  private @Nullable ServletContext servletContext;
  private @Nullable ServletConfig servletConfig;
  private boolean xmlByDefault;

  public void setServletContext(@Nullable ServletContext servletContext) {
    this.servletContext = servletContext;
    readParameters();
  }

  public void setServletConfig(@Nullable ServletConfig servletConfig) {
    this.servletConfig = servletConfig;
    setServletContext(
        servletContext == null && servletConfig != null
            ? servletConfig.getServletContext()
            : servletContext);
  }

  public @Nullable ServletContext servletContext() {
    return servletContext;
  }

  public @Nullable ServletConfig servletConfig() {
    return servletConfig;
  }

  public void readXmlByDefault() {
    xmlByDefault = true;
  }

  private void readParameters() {
    parameters.clear();
    if (servletContext != null) {
      for (String name : Collections.list(servletContext.getInitParameterNames())) {
        parameters.put(name, servletContext.getInitParameter(name));
      }
    }
    if (servletConfig != null) {
      for (String name : Collections.list(servletConfig.getInitParameterNames())) {
        parameters.put(name, servletConfig.getInitParameter(name));
      }
    }
  }

  @Override
  public String[] defaultLocations() {
    String file =
        servletConfig == null ? "applicationContext" : servletConfig.getServletName() + "-servlet";
    return xmlByDefault ? new String[] {"/WEB-INF/" + file + ".xml"} : new String[0];
  }

  @Override
  public Map<String, String> parameters() {
    return parameters;
  }

  @Override
  public Resource resource(String path, ClassLoader loader) {
    return servletContext == null
        ? super.resource(path, loader)
        : new ServletContextResource(servletContext, path);
  }

  @Override
  public String locationOf(Resource resource) throws IOException {
    return resource instanceof ServletContextResource file
        ? file.getPath()
        : super.locationOf(resource);
  }

  @Override
  public @Nullable List<String> files(String folder) {
    if (servletContext == null) {
      return null;
    }
    String root = folder.startsWith("/") ? folder : "/" + folder;
    List<String> files = new ArrayList<>();
    Deque<String> folders = new ArrayDeque<>(List.of(root));
    while (!folders.isEmpty()) {
      for (String path :
          Objects.requireNonNullElse(
              servletContext.getResourcePaths(folders.remove()), Set.<String>of())) {
        if (path.endsWith("/")) {
          folders.add(path);
        } else {
          files.add(path.substring(root.length()));
        }
      }
    }
    return files;
  }

  @Override
  public @Nullable Object builtIn(Class<?> type) {
    if (type == ServletContext.class || type == ServletConfig.class) {
      return type == ServletContext.class ? servletContext : servletConfig;
    }
    Current current = Current.of(type);
    return current == null ? null : Forwarder.proxy(current.type, true, current);
  }

  @Override
  public void prepare(Object bean) {
    if (servletContext != null && bean instanceof ServletContextAware aware) {
      aware.setServletContext(servletContext);
    }
  }

  @Override
  public List<String> scopes() {
    return List.of(
        WebApplicationContext.SCOPE_REQUEST,
        WebApplicationContext.SCOPE_SESSION,
        WebApplicationContext.SCOPE_APPLICATION);
  }

  @Override
  public Object scoped(Definition bean) {
    return bean.scope.equals(WebApplicationContext.SCOPE_APPLICATION)
        ? inApplication(bean)
        : inRequestOrSession(bean);
  }

  @Override
  public Supplier<Object> targetOf(Definition bean) {
    return new ScopedTarget(
        bean, servletContext, servletConfig == null ? "" : servletConfig.getServletName());
  }

  private Object inApplication(Definition bean) {
    if (servletContext == null) {
      throw new Mistake(
          "The bean \""
              + bean.name()
              + "\" has application scope, but the context has no ServletContext.");
    }
    Object found = servletContext.getAttribute(bean.name());
    if (found == null) {
      found = bean.shared();
      servletContext.setAttribute(bean.name(), found);
    }
    return found;
  }

  private static Object inRequestOrSession(Definition bean) {
    RequestAttributes attributes = RequestContextHolder.getRequestAttributes();
    if (attributes == null) {
      throw new BeanCreationException(
          "The bean \""
              + bean.name()
              + "\" has "
              + bean.scope
              + " scope, but this thread serves no request. "
              + (bean.isProxied()
                  ? "Use it only while a request is handled."
                  : "To inject it into a longer-lived bean, give it a proxy with @RequestScope, @SessionScope or <aop:scoped-proxy/>."));
    }
    int scope =
        bean.scope.equals(WebApplicationContext.SCOPE_SESSION)
            ? RequestAttributes.SCOPE_SESSION
            : RequestAttributes.SCOPE_REQUEST;
    // Spring's attribute names, which pages use as in ${sessionScope['scopedTarget.cart']}.
    String name = bean.isProxied() ? "scopedTarget." + bean.name() : bean.name();
    Object found = attributes.getAttribute(name, scope);
    if (found != null) {
      return found;
    }
    synchronized (
        scope == RequestAttributes.SCOPE_SESSION ? attributes.getSessionMutex() : attributes) {
      found = attributes.getAttribute(name, scope);
      if (found == null) {
        found = bean.create();
        attributes.setAttribute(name, found, scope);
        Runnable disposal = bean.disposal(found);
        if (disposal != null) {
          attributes.registerDestructionCallback(name, disposal, scope);
        }
      }
      return found;
    }
  }
}
