package io.foyer.test.mock;

import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.MappingMatch;
import org.jspecify.annotations.Nullable;

/** How a request reached its servlet, for {@link MockHttpServletRequest#setHttpServletMapping}. */
public final class MockHttpServletMapping implements HttpServletMapping {
  private final String matchValue;
  private final String pattern;
  private final String servletName;
  private final @Nullable MappingMatch mappingMatch;

  public MockHttpServletMapping(
      String matchValue, String pattern, String servletName, @Nullable MappingMatch mappingMatch) {
    this.matchValue = matchValue;
    this.pattern = pattern;
    this.servletName = servletName;
    this.mappingMatch = mappingMatch;
  }

  @Override
  public String getMatchValue() {
    return matchValue;
  }

  @Override
  public String getPattern() {
    return pattern;
  }

  @Override
  public String getServletName() {
    return servletName;
  }

  @Override
  public @Nullable MappingMatch getMappingMatch() {
    return mappingMatch;
  }
}
