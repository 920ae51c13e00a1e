package io.foyer.test;

import io.foyer.core.internal.Suggestions;
import io.foyer.core.internal.Types;
import io.foyer.util.StringUtils;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reaches fields and methods that a test cannot see, inherited ones included. A {@link Class} as
 * the target means a static member.
 */
public final class ReflectionTestUtils {
  private ReflectionTestUtils() {}

  public static void setField(Object target, String name, @Nullable Object value) {
    setField(target, name, value, null);
  }

  /** Sets the first field that has the name and the type; either may be null. */
  public static void setField(
      Object target, @Nullable String name, @Nullable Object value, @Nullable Class<?> type) {
    try {
      field(classOf(target), name, type).set(target, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  public static @Nullable Object getField(Object target, String name) {
    return getField(target, classOf(target), name);
  }

  /** Reads a field of the class given, which a subclass may hide. */
  public static @Nullable Object getField(@Nullable Object target, Class<?> owner, String name) {
    try {
      return field(owner, name, null).get(target);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /**
   * Calls the first method that fits the arguments. Its unchecked exceptions come out as they are.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The caller knows the type.
  public static <T> @Nullable T invokeMethod(
      Object target, String name, @Nullable Object... arguments) {
    try {
      return (T) method(classOf(target), name, arguments).invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new UndeclaredThrowableException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** Calls the setter of a property, which may also be named as the method is. */
  public static void invokeSetterMethod(Object target, String name, @Nullable Object value) {
    invokeMethod(target, accessor("set", name), new Object[] {value});
  }

  /** Calls the getter of a property, which may also be named as the method is. */
  public static @Nullable Object invokeGetterMethod(Object target, String name) {
    return invokeMethod(target, accessor("get", name));
  }

  private static String accessor(String prefix, String name) {
    return name.matches("(" + prefix + "|is)\\p{Lu}.*")
        ? name
        : prefix + StringUtils.capitalize(name);
  }

  private static Class<?> classOf(Object target) {
    return target instanceof Class<?> type ? type : target.getClass();
  }

  private static Field field(Class<?> owner, @Nullable String name, @Nullable Class<?> type) {
    List<String> names = new ArrayList<>();
    for (Class<?> level = owner; level != null; level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if ((name == null || name.equals(field.getName()))
            && (type == null || type == field.getType())) {
          field.setAccessible(true);
          return field;
        }
        names.add(field.getName());
      }
    }
    throw new IllegalArgumentException(
        owner.getSimpleName()
            + " has no field"
            + (name == null ? "" : " \"" + name + "\"")
            + (type == null
                ? "." + Suggestions.didYouMean(String.valueOf(name), names)
                : " of type " + type.getSimpleName() + "."));
  }

  private static Method method(Class<?> owner, String name, @Nullable Object[] arguments) {
    for (Class<?> level = owner; level != null; level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (method.getName().equals(name) && fit(method.getParameterTypes(), arguments)) {
          method.setAccessible(true);
          return method;
        }
      }
    }
    throw new IllegalArgumentException(
        owner.getSimpleName()
            + " has no method \""
            + name
            + "\" that takes "
            + Arrays.toString(arguments)
            + ".");
  }

  private static boolean fit(Class<?>[] types, @Nullable Object[] arguments) {
    return types.length == arguments.length
        && java.util.stream.IntStream.range(0, types.length)
            .allMatch(
                i ->
                    arguments[i] == null
                        ? !types[i].isPrimitive()
                        : Types.boxed(types[i]).isInstance(arguments[i]));
  }
}
