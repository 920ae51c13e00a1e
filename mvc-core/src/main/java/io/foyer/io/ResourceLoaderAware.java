package io.foyer.io;

/** A bean that wants to load resources as its context does. */
public interface ResourceLoaderAware {
  /** Called after injection and before the init callbacks. */
  void setResourceLoader(ResourceLoader resourceLoader);
}
