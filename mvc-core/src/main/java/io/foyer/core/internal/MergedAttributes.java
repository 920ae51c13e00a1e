package io.foyer.core.internal;

import static java.util.Objects.requireNonNull;

import io.foyer.core.AliasFor;
import io.foyer.core.internal.AnnotationType.Alias;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An annotation as it reads once every {@link AliasFor} on the way to it is applied. */
final class MergedAttributes implements InvocationHandler {
  private final Class<?> type;
  private final Map<String, Object> values;

  private MergedAttributes(Class<?> type, Map<String, Object> values) {
    this.type = type;
    this.values = values;
  }

  /** The annotation of the wanted type that the given one is, or is composed of. */
  static <A extends Annotation> A view(Annotation annotation, Class<A> wanted) {
    if (annotation.annotationType() == wanted && AnnotationType.of(wanted).aliases().isEmpty()) {
      return wanted.cast(annotation);
    }
    Map<Class<?>, Map<String, Object>> overrides = new HashMap<>();
    Annotation current = annotation;
    Map<String, Object> values = read(current, overrides);
    while (current.annotationType() != wanted) {
      current = towards(wanted, current);
      values = read(current, overrides);
    }
    InvocationHandler merged = new MergedAttributes(wanted, values);
    return wanted.cast(
        Proxy.newProxyInstance(wanted.getClassLoader(), new Class<?>[] {wanted}, merged));
  }

  private static Annotation towards(Class<?> wanted, Annotation from) {
    Annotation indirect = null;
    for (Annotation meta : AnnotationType.of(from.annotationType()).metaAnnotations) {
      Class<?> type = meta.annotationType();
      if (type == wanted) {
        return meta;
      }
      if (indirect == null
          && type != from.annotationType()
          && AnnotationType.of(type).carries(wanted)) {
        indirect = meta;
      }
    }
    return requireNonNull(indirect);
  }

  /** Reads one annotation, and notes what it overrides in its meta-annotations. */
  private static Map<String, Object> read(
      Annotation annotation, Map<Class<?>, Map<String, Object>> overrides) {
    Class<?> own = annotation.annotationType();
    AnnotationType type = AnnotationType.of(own);
    Map<String, Object> given = overrides.getOrDefault(own, Map.of());
    Map<String, Object> values = new HashMap<>();
    for (Method attribute : type.attributes) {
      Object value = given.get(attribute.getName());
      values.put(
          attribute.getName(),
          value == null ? valueOf(annotation, attribute) : fit(value, attribute));
    }
    for (Alias alias : type.aliases()) {
      if (alias.target() == own) {
        mirror(alias, values, given);
      }
    }
    for (Alias alias : type.aliases()) {
      if (alias.target() != own) {
        overrides.putIfAbsent(alias.target(), new HashMap<>());
        Map<String, Object> target = requireNonNull(overrides.get(alias.target()));
        Object value = requireNonNull(values.get(alias.attribute().getName()));
        if (!target.containsKey(alias.targetName()) || !isDefault(value, alias)) {
          target.put(alias.targetName(), value);
        }
      }
    }
    return values;
  }

  /** Gives two names for one attribute the same value. */
  private static void mirror(Alias alias, Map<String, Object> values, Map<String, Object> given) {
    String name = alias.attribute().getName();
    Object value = requireNonNull(values.get(name));
    Object other = values.get(alias.targetName());
    if (isDefault(value, alias) || Objects.deepEquals(value, other)) {
      return;
    }
    if (isDefault(other, alias)
        || (given.containsKey(name) && !given.containsKey(alias.targetName()))) {
      values.put(alias.targetName(), value);
    } else if (given.containsKey(name) == given.containsKey(alias.targetName())) {
      throw new Mistake(
          "@"
              + alias.target().getSimpleName()
              + " has different values for \""
              + name
              + "\" and \""
              + alias.targetName()
              + "\", which are one attribute. Remove one.");
    }
  }

  private static boolean isDefault(@Nullable Object value, Alias alias) {
    return Objects.deepEquals(value, alias.attribute().getDefaultValue());
  }

  /** A single value may stand for an array of one. */
  private static Object fit(Object value, Method attribute) {
    Class<?> component = attribute.getReturnType().getComponentType();
    if (component == null || value.getClass().isArray()) {
      return value;
    }
    Object array = Array.newInstance(component, 1);
    Array.set(array, 0, value);
    return array;
  }

  private static Object valueOf(Annotation annotation, Method attribute) {
    try {
      return attribute.invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new Mistake("Cannot read " + attribute + ": " + e.getCause());
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "annotationType" -> type;
      case "toString" -> "@" + type.getName();
      case "hashCode" -> System.identityHashCode(proxy);
      case "equals" -> proxy == arguments[0];
      default -> values.get(method.getName());
    };
  }
}
