package io.foyer.beans;

import io.foyer.beans.internal.Finder;
import io.foyer.core.internal.Mistake;
import io.foyer.io.Resource;
import java.util.List;
import java.util.Properties;

/** The settings of a bean that gathers properties from files and from its own definition. */
public abstract class PropertiesLoaderSupport {
  private List<Resource> locations = List.of();
  private Properties local = new Properties();
  private String fileEncoding = "";
  private boolean ignoreResourceNotFound;
  boolean localOverride;

  PropertiesLoaderSupport() {}

  /** Sets the one file to read. */
  public void setLocation(Resource location) {
    setLocations(location);
  }

  /** Sets the files to read; a later one overrides an earlier one. */
  public void setLocations(Resource... locations) {
    this.locations = List.of(locations);
  }

  /** Sets properties that apply where the files have none. */
  public void setProperties(Properties properties) {
    local = properties;
  }

  /**
   * Makes the properties given directly override the files and, in a placeholder configurer, both
   * of them override the environment.
   */
  public void setLocalOverride(boolean localOverride) {
    this.localOverride = localOverride;
  }

  /** Makes a missing file no problem. */
  public void setIgnoreResourceNotFound(boolean ignoreResourceNotFound) {
    this.ignoreResourceNotFound = ignoreResourceNotFound;
  }

  /** Names the character set of the files, when it is not UTF-8. */
  public void setFileEncoding(String fileEncoding) {
    this.fileEncoding = fileEncoding;
  }

  final Properties load() {
    Properties all = new Properties();
    all.putAll(local);
    for (Resource file : locations) {
      if (file.exists()) {
        all.putAll(Finder.properties(file, fileEncoding));
      } else if (!ignoreResourceNotFound) {
        throw new Mistake("The " + file.getDescription() + " does not exist.");
      }
    }
    if (localOverride) {
      all.putAll(local);
    }
    return all;
  }
}
