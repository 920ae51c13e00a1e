package io.foyer.handler.advice;

import io.foyer.annotation.ControllerAdvice;
import io.foyer.beans.ApplicationContext;
import io.foyer.beans.BeansException;
import io.foyer.core.Order;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Annotations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code @ControllerAdvice} bean, and the controllers that it selects. */
public final class Advice {
  final ControllerClass methods;
  private final ControllerAdvice selectors;
  private final List<String> packages = new ArrayList<>();
  private final int order;

  private Advice(
      ApplicationContext context, String name, Class<?> type, ControllerAdvice selectors) {
    this.methods = new ControllerClass(type, () -> context.getBean(name));
    this.selectors = selectors;
    for (String base : selectors.basePackages()) {
      packages.add(base.endsWith(".") ? base : base + ".");
    }
    for (Class<?> member : selectors.basePackageClasses()) {
      packages.add(member.getPackageName() + ".");
    }
    Order annotation = context.findAnnotationOnBean(name, Order.class);
    if (Ordered.class.isAssignableFrom(type) && bean() instanceof Ordered ordered) {
      this.order = ordered.getOrder();
    } else {
      this.order = annotation == null ? Ordered.LOWEST_PRECEDENCE : annotation.value();
    }
  }

  /** The advice of a context and of its parents, in order. */
  public static List<Advice> in(ApplicationContext start) {
    List<Advice> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (ApplicationContext context = start; context != null; context = context.getParent()) {
      for (String name : context.getBeanNamesForAnnotation(ControllerAdvice.class)) {
        Class<?> type = context.getType(name);
        ControllerAdvice selectors = context.findAnnotationOnBean(name, ControllerAdvice.class);
        if (type != null && selectors != null && seen.add(name)) {
          found.add(new Advice(context, name, type, selectors));
        }
      }
    }
    if (found.size() > 1) {
      found.sort(Comparator.comparingInt(advice -> advice.order));
    }
    return found;
  }

  /** The bean, or null if it could not be made, which the container has reported. */
  @Nullable Object bean() {
    try {
      return methods.beans.get();
    } catch (BeansException reported) {
      return null;
    }
  }

  /** Advice without selectors applies to everything, even to requests that found no controller. */
  boolean appliesTo(@Nullable Class<?> controller) {
    if (packages.isEmpty()
        && selectors.assignableTypes().length + selectors.annotations().length == 0) {
      return true;
    }
    return controller != null
        && (packages.stream().anyMatch(controller.getName()::startsWith)
            || Arrays.stream(selectors.assignableTypes())
                .anyMatch(type -> type.isAssignableFrom(controller))
            || Arrays.stream(selectors.annotations())
                .anyMatch(type -> Annotations.find(controller, type) != null));
  }
}
