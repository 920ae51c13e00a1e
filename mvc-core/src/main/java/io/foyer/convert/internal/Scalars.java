package io.foyer.convert.internal;

import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Conversions between single values other than the reading of known types from text. */
final class Scalars {

  private Scalars() {}

  /** Prints a known type, or turns one kind of number or date into another; else null. */
  static @Nullable Conversion between(TypeDescriptor source, TypeDescriptor target) {
    Class<?> from = source.getObjectType();
    Class<?> to = target.getObjectType();
    if (to == String.class) {
      return printer(source);
    } else if (Number.class.isAssignableFrom(from) && NumberText.isStandard(to)) {
      return value -> NumberText.as(to, (Number) value);
    } else if (isMillis(from)
        && isMillis(to)
        && to.getName().startsWith("java.")
        && !to.isAssignableFrom(from)) {
      return value -> DateText.ofMillis(to, DateText.millis(value));
    }
    return null;
  }

  private static boolean isMillis(Class<?> type) {
    return type == Long.class
        || Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type);
  }

  private static @Nullable Conversion printer(TypeDescriptor source) {
    Class<?> type = source.getObjectType();
    Conversion formatted = ConversionCatalog.formatted(source);
    if (formatted != null) {
      return formatted;
    } else if (Enum.class.isAssignableFrom(type)) {
      return value -> ((Enum<?>) value).name();
    } else if (TimeZone.class.isAssignableFrom(type)) {
      return value -> ((TimeZone) value).getID();
    } else if (type == char[].class) {
      return value -> new String((char[]) value);
    }
    return !type.isArray() && type != Class.class && TextReaders.isSimple(type)
        ? Object::toString
        : null;
  }

  /**
   * The last resort: a value that fits as it is, the target's factory method or constructor, or
   * {@code toString} for a type that has one of those for text.
   */
  static @Nullable Conversion byConvention(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from)) {
      return value -> value;
    } else if (to == String.class) {
      return factory(String.class, from) == null ? null : Object::toString;
    }
    Executable factory = factory(from, to);
    return factory == null ? null : value -> call(factory, value);
  }

  private static @Nullable Executable factory(Class<?> from, Class<?> to) {
    // Text must not open files, sockets or class loaders: new FileOutputStream(String) fits too.
    if (AutoCloseable.class.isAssignableFrom(to) || ClassLoader.class.isAssignableFrom(to)) {
      return null;
    }
    for (String name : List.of("valueOf", "of", "from")) {
      for (Method method : to.getMethods()) {
        if (method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers())
            && to.isAssignableFrom(method.getReturnType())
            && takes(method, from)) {
          return method;
        }
      }
    }
    for (Constructor<?> constructor : to.getConstructors()) {
      if (!Modifier.isAbstract(to.getModifiers()) && takes(constructor, from)) {
        return constructor;
      }
    }
    return null;
  }

  private static boolean takes(Executable executable, Class<?> argument) {
    return executable.getParameterCount() == 1
        && Types.boxed(executable.getParameterTypes()[0]) == argument
        && executable.trySetAccessible();
  }

  private static @Nullable Object call(Executable factory, Object argument) {
    try {
      return factory instanceof Method method
          ? method.invoke(null, argument)
          : ((Constructor<?>) factory).newInstance(argument);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalArgumentException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
