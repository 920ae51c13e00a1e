package io.foyer.test.mock;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.SessionTrackingMode;
import jakarta.servlet.descriptor.JspConfigDescriptor;
import java.util.EventListener;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a mock servlet context that would register things. It answers as a container does
 * after start-up, when registration is over.
 */
abstract class StartedServletContext implements ServletContext {
  private static IllegalStateException started() {
    return new IllegalStateException(
        "A mock servlet context counts as started: nothing can be registered with it.");
  }

  private static <T> T create(Class<T> type) throws ServletException {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new ServletException("Cannot create " + type.getName(), e);
    }
  }

  @Override
  public ServletRegistration.Dynamic addServlet(String name, String className) {
    throw started();
  }

  @Override
  public ServletRegistration.Dynamic addServlet(String name, Servlet servlet) {
    throw started();
  }

  @Override
  public ServletRegistration.Dynamic addServlet(String name, Class<? extends Servlet> type) {
    throw started();
  }

  @Override
  public ServletRegistration.Dynamic addJspFile(String name, String jspFile) {
    throw started();
  }

  @Override
  public FilterRegistration.Dynamic addFilter(String name, String className) {
    throw started();
  }

  @Override
  public FilterRegistration.Dynamic addFilter(String name, Filter filter) {
    throw started();
  }

  @Override
  public FilterRegistration.Dynamic addFilter(String name, Class<? extends Filter> type) {
    throw started();
  }

  @Override
  public void addListener(String className) {
    throw started();
  }

  @Override
  public <T extends EventListener> void addListener(T listener) {
    throw started();
  }

  @Override
  public void addListener(Class<? extends EventListener> type) {
    throw started();
  }

  @Override
  public void declareRoles(String... roles) {
    throw started();
  }

  @Override
  public void setSessionTrackingModes(Set<SessionTrackingMode> modes) {
    throw started();
  }

  @Override
  public <T extends Servlet> T createServlet(Class<T> type) throws ServletException {
    return create(type);
  }

  @Override
  public <T extends Filter> T createFilter(Class<T> type) throws ServletException {
    return create(type);
  }

  @Override
  public <T extends EventListener> T createListener(Class<T> type) throws ServletException {
    return create(type);
  }

  @Override
  public @Nullable ServletRegistration getServletRegistration(String name) {
    return null;
  }

  @Override
  public Map<String, ? extends ServletRegistration> getServletRegistrations() {
    return Map.of();
  }

  @Override
  public @Nullable FilterRegistration getFilterRegistration(String name) {
    return null;
  }

  @Override
  public Map<String, ? extends FilterRegistration> getFilterRegistrations() {
    return Map.of();
  }

  @Override
  public @Nullable JspConfigDescriptor getJspConfigDescriptor() {
    return null;
  }

  @Override
  public Set<SessionTrackingMode> getDefaultSessionTrackingModes() {
    return Set.of(SessionTrackingMode.COOKIE);
  }

  @Override
  public Set<SessionTrackingMode> getEffectiveSessionTrackingModes() {
    return getDefaultSessionTrackingModes();
  }
}
