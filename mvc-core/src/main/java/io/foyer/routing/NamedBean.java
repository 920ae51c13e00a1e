package io.foyer.routing;

import io.foyer.beans.ApplicationContext;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A bean of a context: found once if it is a singleton, and for each request otherwise. */
final class NamedBean implements Supplier<Object> {
  private final ApplicationContext context;
  private final String name;
  private final @Nullable Object singleton;

  NamedBean(ApplicationContext context, String name) {
    this.context = context;
    this.name = name;
    singleton = context.isSingleton(name) ? context.getBean(name) : null;
  }

  /** The handler to keep in a route: the bean itself if it never changes. */
  Object asHandler() {
    return singleton != null ? singleton : this;
  }

  @Override
  public Object get() {
    return singleton != null ? singleton : context.getBean(name);
  }

  @Override
  public String toString() {
    return "bean \"" + name + "\"";
  }
}
