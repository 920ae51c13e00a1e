package io.foyer.beans.internal;

import io.foyer.beans.DisposableBean;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Calls the destroy methods of one bean. It names them by text, so that it can be stored in a
 * session along with the bean.
 */
final class Disposal implements Runnable, Serializable {
  private static final long serialVersionUID = 1L;
  private static final byte VERSION = 1;

  private transient Object bean;

  /** Each is the name of a method, after that of its class and a '#' if it is private. */
  private transient String[] methods;

  private Disposal(Object bean, String[] methods) {
    this.bean = bean;
    this.methods = methods;
  }

  static @Nullable Disposal of(Definition definition, Object bean) {
    Class<?> type = Subclasses.userClass(bean.getClass());
    Set<String> methods = new LinkedHashSet<>();
    for (Method method : definition.owner().membersOf(type).destroyers) {
      boolean hidden = Modifier.isPrivate(method.getModifiers());
      methods.add((hidden ? method.getDeclaringClass().getName() + "#" : "") + method.getName());
    }
    String named = definition.destroyMethod;
    if (bean instanceof DisposableBean) {
      methods.add("destroy");
    } else if (named.equals(Definition.INFERRED)) {
      for (String usual :
          bean instanceof ExecutorService ? List.of("shutdown") : List.of("close", "shutdown")) {
        Method method = Overloads.withoutParameters(type, usual);
        if (method != null && Modifier.isPublic(method.getModifiers())) {
          methods.add(usual);
          break;
        }
      }
    } else if (named.isEmpty()
        && bean instanceof AutoCloseable
        && !(definition.origin instanceof Method)) {
      methods.add("close");
    }
    named = named.isEmpty() ? definition.defaultDestroyMethod : named;
    Method method = named.isEmpty() ? null : Overloads.withoutParameters(type, named);
    if (method != null && !methods.contains(method.getDeclaringClass().getName() + "#" + named)) {
      methods.add(named);
    }
    return methods.isEmpty() ? null : new Disposal(bean, methods.toArray(new String[0]));
  }

  @Override
  public void run() {
    for (String entry : methods) {
      int split = entry.indexOf('#');
      try {
        Class<?> owner =
            split < 0
                ? bean.getClass()
                : Class.forName(entry.substring(0, split), false, bean.getClass().getClassLoader());
        Overloads.accessible(Overloads.required(owner, entry.substring(split + 1), "destroy"))
            .invoke(bean);
      } catch (ReflectiveOperationException | RuntimeException e) {
        LoggerFactory.getLogger(Container.class)
            .warn(
                "{}.{}() failed while the bean was destroyed",
                bean.getClass().getName(),
                entry.substring(split + 1),
                e instanceof InvocationTargetException ? e.getCause() : e);
      }
    }
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeByte(VERSION);
    out.writeObject(bean);
    out.writeObject(methods);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (in.readByte() != VERSION) {
      throw new InvalidObjectException("A newer Foyer stored this bean's destroy callback.");
    }
    bean = in.readObject();
    methods = (String[]) in.readObject();
  }
}
