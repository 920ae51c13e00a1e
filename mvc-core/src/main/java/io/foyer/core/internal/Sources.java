package io.foyer.core.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Names a place in the application's source, in the form that IDEs turn into a link. */
public final class Sources {
  private Sources() {}

  /** For example {@code Orders.show (Orders.java:31)}. */
  public static String describe(Executable executable) {
    Class<?> owner = executable.getDeclaringClass();
    String name =
        executable instanceof Method ? name(owner) + "." + executable.getName() : name(owner);
    return name + place(owner, DebugInfo.of(owner).line(executable));
  }

  /** A class has no line of its own, so this gives that of its first constructor. */
  public static String describe(Class<?> type) {
    int first = 0;
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      int line = DebugInfo.of(type).line(constructor);
      first = first == 0 ? line : Math.min(first, line);
    }
    return name(type) + place(type, first);
  }

  public static String describe(Field field) {
    Class<?> owner = field.getDeclaringClass();
    return name(owner) + "." + field.getName() + place(owner, 0);
  }

  private static String name(Class<?> type) {
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }

  private static String place(Class<?> type, int line) {
    String file = DebugInfo.of(type).file();
    return file == null ? "" : " (" + file + (line > 0 ? ":" + line : "") + ")";
  }
}
