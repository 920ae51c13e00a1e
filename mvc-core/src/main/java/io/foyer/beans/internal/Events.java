package io.foyer.beans.internal;

import io.foyer.annotation.EventListener;
import io.foyer.beans.ApplicationEvent;
import io.foyer.beans.ApplicationListener;
import io.foyer.core.Order;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Types;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** Delivers an event to the listeners of one container, then to those of its ancestors. */
final class Events {
  private Events() {}

  /** Creates only the beans that listen for this event. */
  static void publish(Container container, Object event) {
    List<Definition> listening = new ArrayList<>();
    for (Definition bean : container.catalog.all(false)) {
      if (!bean.failed()
          && (bean.isSingleton() || bean.scope.equals(Definition.PROTOTYPE))
          && (implementsListener(bean, event) || !methods(bean, event).isEmpty())) {
        listening.add(bean);
      }
    }
    TreeMap<Long, Runnable> calls = new TreeMap<>();
    for (Definition bean : listening) {
      Object listener = bean.get();
      if (implementsListener(bean, event)) {
        calls.put(
            rank(bean.order(), calls.size()), () -> deliver(listener, (ApplicationEvent) event));
      }
      for (Method method : methods(bean, event)) {
        Order order = Annotations.find(method, Order.class);
        calls.put(
            rank(order == null ? Ordered.LOWEST_PRECEDENCE : order.value(), calls.size()),
            () -> call(container, method, listener, event));
      }
    }
    for (Runnable call : calls.values()) {
      call.run();
    }
    if (container.parent != null && container.parent.isActive()) {
      publish(container.parent, event);
    }
  }

  private static long rank(int order, int position) {
    return ((long) order << Integer.SIZE) + position;
  }

  private static boolean implementsListener(Definition bean, Object event) {
    return ApplicationListener.class.isAssignableFrom(bean.type())
        && Types.raw(Types.argument(bean.type(), ApplicationListener.class, 0)).isInstance(event)
        && Types.raw(Types.argument(BeanTypes.promised(bean), ApplicationListener.class, 0))
            .isInstance(event);
  }

  private static List<Method> methods(Definition bean, Object event) {
    List<Method> found = new ArrayList<>();
    for (Method method :
        bean.supplied || BeanTypes.isFactory(bean)
            ? List.<Method>of()
            : bean.owner().membersOf(bean.type()).listeners) {
      Class<?>[] listed =
          Objects.requireNonNull(Annotations.find(method, EventListener.class)).value();
      for (Class<?> accepted : listed.length > 0 ? listed : method.getParameterTypes()) {
        if (accepted.isInstance(event) && !found.contains(method)) {
          found.add(method);
        }
      }
    }
    return found;
  }

  @SuppressWarnings("unchecked")
  private static void deliver(Object listener, ApplicationEvent event) {
    ((ApplicationListener<ApplicationEvent>) listener).onApplicationEvent(event);
  }

  private static void call(Container container, Method method, Object listener, Object event) {
    Object result;
    try {
      result =
          Overloads.call(
              method,
              listener,
              method.getParameterCount() == 0 ? new Object[0] : new Object[] {event},
              null);
    } catch (WiringException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
    if (result != null) {
      for (Object next : result instanceof Collection<?> several ? several : List.of(result)) {
        publish(container, next);
      }
    }
  }
}
