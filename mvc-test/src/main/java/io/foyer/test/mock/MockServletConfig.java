package io.foyer.test.mock;

import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A servlet's name, context and init parameters. */
public class MockServletConfig implements ServletConfig {
  private final ServletContext context;
  private final String name;
  private final Map<String, String> parameters = new LinkedHashMap<>();

  public MockServletConfig() {
    this(null, "");
  }

  public MockServletConfig(String name) {
    this(null, name);
  }

  public MockServletConfig(@Nullable ServletContext context) {
    this(context, "");
  }

  public MockServletConfig(@Nullable ServletContext context, String name) {
    this.context = context != null ? context : new MockServletContext();
    this.name = name;
  }

  public void addInitParameter(String name, String value) {
    parameters.put(name, value);
  }

  @Override
  public String getServletName() {
    return name;
  }

  @Override
  public ServletContext getServletContext() {
    return context;
  }

  @Override
  public @Nullable String getInitParameter(String name) {
    return parameters.get(name);
  }

  @Override
  public Enumeration<String> getInitParameterNames() {
    return Collections.enumeration(parameters.keySet());
  }
}
