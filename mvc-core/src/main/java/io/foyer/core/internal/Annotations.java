package io.foyer.core.internal;

import io.foyer.core.Order;
import io.foyer.core.Ordered;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds annotations on supertypes, on overridden methods and inside composed annotations. */
public final class Annotations {
  private Annotations() {}

  /** The nearest annotation of the type, with aliases applied, or null. */
  public static <A extends Annotation> @Nullable A find(AnnotatedElement element, Class<A> type) {
    if (element instanceof Method method) {
      return find(method, method.getDeclaringClass(), type);
    }
    return element instanceof Class<?> owner
        ? first(Methods.hierarchy(owner), type)
        : find(element.getDeclaredAnnotations(), type);
  }

  /** Also sees interfaces that only the owner, and not the declaring class, implements. */
  public static <A extends Annotation> @Nullable A find(
      Method method, Class<?> owner, Class<A> type) {
    A own = find(method.getDeclaredAnnotations(), type);
    return own != null ? own : first(Methods.withOverridden(method, owner), type);
  }

  /** Looks at the annotations themselves, then at those that they are composed of. */
  public static <A extends Annotation> @Nullable A find(Annotation[] annotations, Class<A> type) {
    Annotation composed = null;
    for (Annotation annotation : annotations) {
      if (annotation.annotationType() == type) {
        return MergedAttributes.view(annotation, type);
      }
      if (composed == null && AnnotationType.of(annotation.annotationType()).carries(type)) {
        composed = annotation;
      }
    }
    return composed == null ? null : MergedAttributes.view(composed, type);
  }

  /** A parameter's annotations, with those that it has in the methods that its own overrides. */
  public static Annotation[] ofParameter(Executable executable, int index, Class<?> owner) {
    if (!(executable instanceof Method method)) {
      return executable.getParameters()[index].getAnnotations();
    }
    Map<Class<?>, Annotation> byType = new LinkedHashMap<>();
    for (Method declaration : Methods.withOverridden(method, owner)) {
      for (Annotation annotation : declaration.getParameterAnnotations()[index]) {
        byType.putIfAbsent(annotation.annotationType(), annotation);
      }
    }
    return byType.values().toArray(new Annotation[0]);
  }

  /** The place that {@link Ordered} or {@link Order} gives a bean; without them, the last. */
  public static int orderOf(Object bean) {
    if (bean instanceof Ordered ordered) {
      return ordered.getOrder();
    }
    Order order = find(bean.getClass(), Order.class);
    return order == null ? Ordered.LOWEST_PRECEDENCE : order.value();
  }

  private static <A extends Annotation> @Nullable A first(
      List<? extends AnnotatedElement> elements, Class<A> type) {
    for (AnnotatedElement element : elements) {
      A found = find(element.getDeclaredAnnotations(), type);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
