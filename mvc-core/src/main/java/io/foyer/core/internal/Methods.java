package io.foyer.core.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The methods of a class, as its source reads rather than as the compiler laid them out. */
public final class Methods {
  private static final Comparator<Method> BY_SIGNATURE =
      new Comparator<>() {
        @Override
        public int compare(Method a, Method b) {
          int byName = a.getName().compareTo(b.getName());
          return byName != 0 ? byName : a.toString().compareTo(b.toString());
        }
      };

  private Methods() {}

  /**
   * The instance methods, without bridges, overridden ones and those of {@code Object}. A
   * subclass's come first, and one class's are sorted by name.
   */
  public static List<Method> of(Class<?> type) {
    return of(type, false);
  }

  /** The same, with the static methods that the class declares or inherits. */
  public static List<Method> withStatic(Class<?> type) {
    return of(type, true);
  }

  private static List<Method> of(Class<?> type, boolean withStatic) {
    List<Method> methods = new ArrayList<>();
    Map<String, List<Method>> byName = new HashMap<>();
    for (Class<?> owner : hierarchy(type)) {
      Method[] declared = owner.getDeclaredMethods();
      Arrays.sort(declared, BY_SIGNATURE);
      for (Method method : declared) {
        if (method.isSynthetic()
            || (Modifier.isStatic(method.getModifiers()) && (!withStatic || owner.isInterface()))) {
          continue;
        }
        List<Method> namesakes = byName.get(method.getName());
        if (namesakes == null) {
          namesakes = new ArrayList<>(1);
          byName.put(method.getName(), namesakes);
        }
        if (!isOverridden(method, namesakes, type)) {
          namesakes.add(method);
          methods.add(method);
        }
      }
    }
    return methods;
  }

  /** The method, followed by those of the class's supertypes that it overrides or implements. */
  public static List<Method> withOverridden(Method method, Class<?> type) {
    List<Method> chain = new ArrayList<>(List.of(method));
    for (Class<?> owner : hierarchy(type)) {
      if (owner != method.getDeclaringClass()) {
        for (Method candidate : owner.getDeclaredMethods()) {
          if (!candidate.isSynthetic() && overrides(method, candidate, type)) {
            chain.add(candidate);
          }
        }
      }
    }
    return chain;
  }

  /** The class and its superclasses but {@code Object}, then their interfaces, subtypes first. */
  public static List<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> c = type; c != null && c != Object.class; c = c.getSuperclass()) {
      all.add(c);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> implemented : all.get(i).getInterfaces()) {
        int earlier = all.indexOf(implemented);
        if (earlier >= 0) {
          all.remove(earlier);
          i -= earlier < i ? 1 : 0;
        }
        all.add(implemented);
      }
    }
    return all;
  }

  private static boolean isOverridden(Method method, List<Method> namesakes, Class<?> type) {
    for (Method namesake : namesakes) {
      if (namesake.getDeclaringClass() != method.getDeclaringClass()
          && overrides(namesake, method, type)) {
        return true;
      }
    }
    return false;
  }

  private static boolean overrides(Method method, Method inherited, Class<?> type) {
    if (!method.getName().equals(inherited.getName())
        || method.getParameterCount() != inherited.getParameterCount()
        || Modifier.isPrivate(inherited.getModifiers())
        || Modifier.isStatic(inherited.getModifiers())
            != Modifier.isStatic(method.getModifiers())) {
      return false;
    }
    if (Arrays.equals(method.getParameterTypes(), inherited.getParameterTypes())) {
      return true;
    }
    Type[] own = method.getGenericParameterTypes();
    Type[] theirs = inherited.getGenericParameterTypes();
    for (int i = 0; i < own.length; i++) {
      if (Types.raw(Types.resolve(own[i], type)) != Types.raw(Types.resolve(theirs[i], type))) {
        return false;
      }
    }
    return true;
  }
}
