package io.foyer.beans.internal;

import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Sources;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The handler of a proxy that passes each call to whichever target is current. It can be stored in
 * a session if its supplier can.
 */
public final class Forwarder implements InvocationHandler, Serializable {
  private static final long serialVersionUID = 1L;
  private static final byte VERSION = 1;

  private final byte version;

  /** The class that the proxy extends, or null for a proxy of the JDK. */
  private final @Nullable Class<?> subclassed;

  private final Supplier<?> targets;

  private Forwarder(@Nullable Class<?> subclassed, Supplier<?> targets) {
    this.version = VERSION;
    this.subclassed = subclassed;
    this.targets = targets;
  }

  /** A proxy of the type or, with {@code interfacesOnly}, of the interfaces that it implements. */
  public static Object proxy(Class<?> type, boolean interfacesOnly, Supplier<?> targets) {
    List<Class<?>> interfaces = new ArrayList<>();
    for (Class<?> supertype : Methods.hierarchy(type)) {
      if (supertype.isInterface()
          && !supertype.isSealed()
          && (type.isInterface() ? supertype == type : interfacesOnly)) {
        interfaces.add(supertype);
      }
    }
    if (interfaces.isEmpty()) {
      return new Forwarder(type, targets).subclass(type);
    }
    return Proxy.newProxyInstance(
        type.getClassLoader(), interfaces.toArray(new Class<?>[0]), new Forwarder(null, targets));
  }

  @Override
  public @Nullable Object invoke(
      Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    // A proxy keeps one identity, whatever its target, and has it outside any request.
    if (method.getName().equals("hashCode") && method.getParameterCount() == 0) {
      return System.identityHashCode(proxy);
    } else if (method.getName().equals("equals") && arguments != null && arguments.length == 1) {
      return proxy == arguments[0];
    }
    try {
      return Overloads.accessible(method).invoke(targets.get(), arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private Object subclass(Class<?> type) {
    if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
      throw new Mistake(
          type.getSimpleName()
              + " is final, so no proxy can stand for it. Make it an ordinary class, or inject ObjectProvider<"
              + type.getSimpleName()
              + ">.");
    }
    try {
      List<Method> methods = new ArrayList<>();
      for (Method method : Methods.of(type)) {
        if (Modifier.isFinal(method.getModifiers()) && Modifier.isPublic(method.getModifiers())) {
          LoggerFactory.getLogger(Container.class)
              .warn(
                  "{} is final, so a proxy cannot pass it on to the bean.",
                  Sources.describe(method));
        } else if (Subclasses.canOverride(method, type) && !isHook(method)) {
          methods.add(method);
        }
      }
      if (Overloads.withoutParameters(type, "toString") == null) {
        methods.add(Object.class.getMethod("toString"));
      }
      Class<?> subclass = Subclasses.of(type, methods, false);
      Object proxy = allocate(subclass);
      Field handler = subclass.getDeclaredField(Subclasses.HANDLER);
      handler.setAccessible(true);
      handler.set(proxy, this);
      return proxy;
    } catch (ReflectiveOperationException e) {
      throw new Mistake(
          "No proxy can be made for "
              + type.getSimpleName()
              + ": "
              + e
              + ". The JDK's module jdk.unsupported must be present.");
    }
  }

  private static boolean isHook(Method method) {
    return method.getParameterCount() == 0
        && (method.getName().equals("finalize") || method.getName().equals("writeReplace"));
  }

  /** Makes an instance as deserialization does, so that the bean's constructor does not run. */
  private static Object allocate(Class<?> type) throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    Object constructor =
        factory
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(
                factory.getMethod("getReflectionFactory").invoke(null),
                type,
                Object.class.getConstructor());
    return ((Constructor<?>) constructor).newInstance();
  }

  /** A generated subclass is stored as its handler alone, and is made anew here. */
  private Object readResolve() throws InvalidObjectException {
    if (version != VERSION) {
      throw new InvalidObjectException("A newer Foyer stored this scoped proxy.");
    }
    return subclassed == null ? this : subclass(subclassed);
  }
}
