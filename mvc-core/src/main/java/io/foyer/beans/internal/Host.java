package io.foyer.beans.internal;

import io.foyer.core.internal.Mistake;
import io.foyer.io.ClassPathResource;
import io.foyer.io.Resource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a container's host adds to it. This class adds nothing; a web application overrides it. */
public class Host {
  /** Properties that rank above system properties. */
  public Map<String, String> parameters() {
    return Map.of();
  }

  /** The resource at a path without a prefix. */
  public Resource resource(String path, ClassLoader loader) {
    return new ClassPathResource(path, loader);
  }

  /** The location under which a resource can be asked for. */
  public String locationOf(Resource resource) throws IOException {
    return resource.getURL().toString();
  }

  /** What to read when the context is given no locations. */
  public String[] defaultLocations() {
    return new String[0];
  }

  /**
   * The paths of the files below a folder, relative to it; null if such paths are on the class
   * path.
   */
  public @Nullable List<String> files(String folder) {
    return null;
  }

  /** An object to inject although it is no bean. */
  public @Nullable Object builtIn(Class<?> type) {
    return null;
  }

  /** Called on each bean before its init callbacks. */
  public void prepare(Object bean) {}

  /** The scopes besides singleton and prototype. */
  public List<String> scopes() {
    return List.of();
  }

  /** The current instance of a bean that has one of {@link #scopes}. */
  public Object scoped(Definition bean) {
    throw new Mistake("The scope \"" + bean.scope + "\" exists only in a web context.");
  }

  /** What a scoped proxy asks for the current instance. */
  public Supplier<Object> targetOf(Definition bean) {
    return bean::target;
  }
}
