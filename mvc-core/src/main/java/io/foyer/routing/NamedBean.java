package io.foyer.routing;

import io.foyer.beans.ApplicationContext;
import io.foyer.dispatch.internal.Exchange;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A bean of a context: found once if it is a singleton, and once for each dispatch otherwise. */
final class NamedBean implements Supplier<Object> {
  private record Made(Exchange exchange, Object bean) {}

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
    if (singleton != null) {
      return singleton;
    }
    Exchange exchange = Exchange.current();
    if (exchange == null) {
      return context.getBean(name);
    }
    // The model, binder, handler and exception methods of one dispatch must share one instance.
    String attribute = NamedBean.class.getName() + "." + name;
    if (exchange.request().getAttribute(attribute) instanceof Made made
        && made.exchange() == exchange) {
      return made.bean();
    }
    Object bean = context.getBean(name);
    exchange.request().setAttribute(attribute, new Made(exchange, bean));
    return bean;
  }

  @Override
  public String toString() {
    return "bean \"" + name + "\"";
  }
}
