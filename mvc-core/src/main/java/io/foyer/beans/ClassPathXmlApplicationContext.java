package io.foyer.beans;

import io.foyer.util.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A context outside a web application whose beans come from XML files. A location is on the class
 * path unless it starts with {@code file:}, and may have wildcards.
 */
public class ClassPathXmlApplicationContext extends AbstractApplicationContext {
  /** Creates a context to give locations and then {@link #refresh}. */
  public ClassPathXmlApplicationContext() {}

  /** Creates and starts a context with the beans of these files. */
  public ClassPathXmlApplicationContext(String... configLocations) {
    this(configLocations, null);
  }

  /** Creates and starts a context with the beans of these files, and a parent. */
  public ClassPathXmlApplicationContext(
      String[] configLocations, @Nullable ApplicationContext parent) {
    setParent(parent);
    setConfigLocations(configLocations);
    refresh();
  }

  /** Sets the files from text that separates them by commas, semicolons or white space. */
  public final void setConfigLocation(String locations) {
    setConfigLocations(StringUtils.tokenizeToStringArray(locations, ",; \t\r\n"));
  }

  /** Sets the files to read. */
  public final void setConfigLocations(String... locations) {
    container().setLocations(locations);
  }
}
