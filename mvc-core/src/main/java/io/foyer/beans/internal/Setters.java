package io.foyer.beans.internal;

import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Suggestions;
import io.foyer.core.internal.Types;
import io.foyer.util.StringUtils;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sets the properties that a definition lists, and those that it autowires by name or type. */
final class Setters {
  private final Container container;
  private final Definition bean;

  Setters(Container container, Definition bean) {
    this.container = container;
    this.bean = bean;
  }

  void apply(Object instance) {
    for (Map.Entry<String, @Nullable Object> property : bean.properties.entrySet()) {
      try {
        set(instance, property.getKey(), property.getValue());
      } catch (RuntimeException e) {
        throw WiringException.at(place(property.getKey()), e);
      }
    }
    if (bean.autowire.startsWith("by")) {
      autowire(instance);
    }
  }

  /** Reports each property and argument that could not be set, without creating anything. */
  void check(Class<?> type) {
    for (Operand argument : bean.arguments) {
      try {
        container.recipes().check(argument.value());
      } catch (RuntimeException e) {
        container.startup.report(WiringException.at(bean.place(), e));
      }
    }
    for (Map.Entry<String, @Nullable Object> property : bean.properties.entrySet()) {
      try {
        // What a factory method returns may have more setters than its declared type.
        boolean known = bean.factoryMethod == null && !property.getKey().contains(".");
        List<Method> setters = known ? setters(type, property.getKey()) : List.of();
        container.recipes().check(property.getValue());
        if (known && property.getValue() instanceof String text) {
          Overloads overloads = overloads(container.recipes().text(text));
          overloads.arguments(overloads.choose(setters));
        }
      } catch (RuntimeException e) {
        container.startup.report(WiringException.at(place(property.getKey()), e));
      }
    }
  }

  private void set(Object target, String path, @Nullable Object recipe) {
    int dot = path.indexOf('.');
    if (dot >= 0) {
      Method getter =
          Overloads.required(
              target.getClass(), "get" + StringUtils.capitalize(path.substring(0, dot)), "getter");
      Object inner = Overloads.call(getter, target, new Object[0], bean);
      if (inner == null) {
        throw new Mistake(getter.getName() + "() returned null.");
      }
      set(inner, path.substring(dot + 1), recipe);
      return;
    }
    List<Method> setters = setters(Subclasses.userClass(target.getClass()), path);
    Overloads overloads = overloads(container.recipes().evaluate(recipe, bean));
    Method setter = overloads.choose(setters);
    Overloads.call(setter, target, overloads.arguments(setter), bean);
  }

  private Overloads overloads(@Nullable Object value) {
    return new Overloads(container, bean, List.of(new Operand(value, 0, null, null)));
  }

  private void autowire(Object instance) {
    for (Method setter : Methods.of(Subclasses.userClass(instance.getClass()))) {
      if (!isSetter(setter)
          || bean.properties.containsKey(propertyOf(setter))
          || isPlainValue(setter.getParameterTypes()[0])) {
        continue;
      }
      Type type = Types.resolve(setter.getGenericParameterTypes()[0], bean.beanClass);
      Object value = null;
      try {
        if (bean.autowire.equals("byName")) {
          value =
              container.catalog.find(propertyOf(setter)) == null
                  ? null
                  : container.bean(propertyOf(setter), Types.raw(type));
        } else if (type != Object.class) {
          value = container.injector.resolve(Dependency.on(type, bean, false), false);
        }
      } catch (RuntimeException e) {
        throw WiringException.at(place(propertyOf(setter)), e);
      }
      if (value != null) {
        Overloads.call(setter, instance, new Object[] {value}, bean);
      }
    }
  }

  private static boolean isPlainValue(Class<?> type) {
    return type.isArray()
        ? isPlainValue(type.getComponentType())
        : type.isPrimitive()
            || type.isEnum()
            || type == Class.class
            || (type.getName().startsWith("java.") && Comparable.class.isAssignableFrom(type));
  }

  private static List<Method> setters(Class<?> type, String property) {
    List<Method> found = new ArrayList<>();
    for (boolean isStatic : new boolean[] {false, true}) {
      for (Method method :
          Overloads.methods(type, "set" + StringUtils.capitalize(property), isStatic)) {
        if (isSetter(method)) {
          found.add(method);
        }
      }
    }
    if (!found.isEmpty()) {
      return found;
    }
    Set<String> names = new TreeSet<>();
    for (Method method : type.getMethods()) {
      if (isSetter(method)) {
        names.add(propertyOf(method));
      }
    }
    String hint = Suggestions.didYouMean(property, names);
    throw new Mistake(
        type.getSimpleName()
            + " has no setter for it."
            + (!hint.isEmpty() || names.isEmpty()
                ? hint
                : " It has: " + String.join(", ", names) + "."));
  }

  private static boolean isSetter(Method method) {
    return method.getName().startsWith("set")
        && method.getParameterCount() == 1
        && Modifier.isPublic(method.getModifiers());
  }

  private static String propertyOf(Method setter) {
    return ClassDefinitions.decapitalize(setter.getName().substring(3));
  }

  private String place(String property) {
    return bean.propertyPlaces.getOrDefault(property, bean.place())
        + ", property \""
        + property
        + "\"";
  }
}
