package io.foyer.beans;

/** The older configurer, whose files rank above system properties and environment variables. */
public class PropertyPlaceholderConfigurer extends PropertySourcesPlaceholderConfigurer {
  /** Creates a configurer without files. */
  public PropertyPlaceholderConfigurer() {
    filesFirst = true;
  }

  /**
   * Takes {@code SYSTEM_PROPERTIES_MODE_FALLBACK}, the default, or {@code
   * SYSTEM_PROPERTIES_MODE_OVERRIDE}, which lets system properties win.
   */
  public void setSystemPropertiesModeName(String name) {
    filesFirst = name.equals("SYSTEM_PROPERTIES_MODE_FALLBACK");
    if (!filesFirst && !name.equals("SYSTEM_PROPERTIES_MODE_OVERRIDE")) {
      throw new IllegalArgumentException(
          "The mode must be SYSTEM_PROPERTIES_MODE_FALLBACK or SYSTEM_PROPERTIES_MODE_OVERRIDE, not "
              + name
              + ".");
    }
  }
}
