package io.foyer.benchmarks.memory;

import jakarta.servlet.Servlet;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts servlets. */
public final class MemoryContainer implements ServletConfig {
  private final Map<Object, Object> attributes = new HashMap<>();
  private final ServletContext context =
      (ServletContext)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {ServletContext.class},
              (proxy, method, arguments) -> answer(method, arguments));

  /** Returns the servlet, initialized. */
  public Servlet start(Servlet servlet) throws ServletException {
    servlet.init(this);
    return servlet;
  }

  private @Nullable Object answer(Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "getAttribute" -> attributes.get(arguments[0]);
      case "setAttribute" -> attributes.put(arguments[0], arguments[1]);
      case "removeAttribute" -> attributes.remove(arguments[0]);
      case "getAttributeNames" -> Collections.enumeration(attributes.keySet());
      case "getInitParameterNames" -> Collections.emptyEnumeration();
      case "getFilterRegistrations", "getServletRegistrations" -> Map.of();
      case "getContextPath" -> "";
      case "getClassLoader" -> getClass().getClassLoader();
      case "hashCode" -> hashCode();
      default -> null;
    };
  }

  /** An object whose every method fails, for a wrapper that overrides those in use. */
  static <T> T unsupported(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              throw new UnsupportedOperationException(method.toString());
            }));
  }

  @Override
  public String getServletName() {
    return "shop";
  }

  @Override
  public ServletContext getServletContext() {
    return context;
  }

  @Override
  public @Nullable String getInitParameter(String name) {
    return null;
  }

  @Override
  public Enumeration<String> getInitParameterNames() {
    return Collections.emptyEnumeration();
  }
}
