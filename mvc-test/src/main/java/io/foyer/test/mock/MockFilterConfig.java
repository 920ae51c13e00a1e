package io.foyer.test.mock;

import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/** A filter's name, context and init parameters. */
public class MockFilterConfig implements FilterConfig {
  private final MockServletConfig config;

  public MockFilterConfig() {
    this(null, "");
  }

  public MockFilterConfig(String name) {
    this(null, name);
  }

  public MockFilterConfig(@Nullable ServletContext context) {
    this(context, "");
  }

  public MockFilterConfig(@Nullable ServletContext context, String name) {
    config = new MockServletConfig(context, name);
  }

  public void addInitParameter(String name, String value) {
    config.addInitParameter(name, value);
  }

  @Override
  public String getFilterName() {
    return config.getServletName();
  }

  @Override
  public ServletContext getServletContext() {
    return config.getServletContext();
  }

  @Override
  public @Nullable String getInitParameter(String name) {
    return config.getInitParameter(name);
  }

  @Override
  public Enumeration<String> getInitParameterNames() {
    return config.getInitParameterNames();
  }
}
