package io.foyer.beans.internal;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Bean;
import io.foyer.annotation.EventListener;
import io.foyer.annotation.Value;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Sources;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The annotated members of one class that the container acts on, read once. */
final class Members {
  /** Fields and methods to inject: a superclass's first, and fields before methods. */
  final List<AccessibleObject> injected = new ArrayList<>();

  final List<Method> initializers = new ArrayList<>();
  final List<Method> destroyers = new ArrayList<>();
  final List<Method> listeners = new ArrayList<>();
  boolean declaresBeans;

  Members(Class<?> type) {
    List<Class<?>> hierarchy = Methods.hierarchy(type);
    for (int i = hierarchy.size() - 1; i >= 0; i--) {
      Class<?> owner = hierarchy.get(i);
      if (owner.getName().startsWith("java.") || owner.getName().startsWith("jakarta.")) {
        continue;
      }
      for (Field field : owner.getDeclaredFields()) {
        // A record copies the annotations of its constructor's parameters to its fields.
        if (!owner.isRecord() && asksForInjection(field.getDeclaredAnnotations())) {
          addInjected(field);
        }
      }
      Map<String, Method> annotated = new TreeMap<>();
      for (Method method : owner.getDeclaredMethods()) {
        if (!method.isSynthetic() && method.getDeclaredAnnotations().length > 0) {
          annotated.put(method.getName() + Arrays.toString(method.getParameterTypes()), method);
        }
      }
      for (Method method : annotated.values()) {
        read(method, type);
      }
    }
  }

  /** Finds a Jakarta annotation, such as {@code inject.Inject}, whose API need not be present. */
  static @Nullable Annotation standard(Annotation[] annotations, String name) {
    for (Annotation annotation : annotations) {
      String type = annotation.annotationType().getName();
      if (type.endsWith(name) && (type.equals("jakarta." + name) || type.equals("javax." + name))) {
        return annotation;
      }
    }
    return null;
  }

  /** The value of an annotation's attribute, or the empty text if it has none of that name. */
  static Object attribute(Annotation annotation, String name) {
    try {
      return Overloads.accessible(annotation.annotationType().getMethod(name)).invoke(annotation);
    } catch (ReflectiveOperationException absent) {
      return "";
    }
  }

  static boolean asksForInjection(Annotation[] annotations) {
    return annotations.length > 0
        && (Annotations.find(annotations, Autowired.class) != null
            || Annotations.find(annotations, Value.class) != null
            || standard(annotations, "inject.Inject") != null
            || standard(annotations, "annotation.Resource") != null);
  }

  private void read(Method method, Class<?> type) {
    Annotation[] annotations = method.getDeclaredAnnotations();
    if (Annotations.find(annotations, Bean.class) != null) {
      declaresBeans = true;
    } else if (method.getParameterCount() > 0
        && asksForInjection(annotations)
        && !isOverridden(method, type)) {
      addInjected(method);
    } else if (method.getParameterCount() == 0
        && Annotations.find(annotations, Autowired.class) != null
        && !isOverridden(method, type)) {
      addInjected(method);
    }
    if (standard(annotations, "annotation.PostConstruct") != null
        && isNew(method, initializers, 0)) {
      initializers.add(method);
    }
    if (standard(annotations, "annotation.PreDestroy") != null && isNew(method, destroyers, 0)) {
      destroyers.add(0, method);
    }
    EventListener listener = Annotations.find(annotations, EventListener.class);
    if (listener != null && isNew(method, listeners, 1)) {
      if (method.getParameterCount() + listener.value().length == 0) {
        throw WiringException.at(
            Sources.describe(method),
            new Mistake("@EventListener needs the event as a parameter or as its value."));
      }
      listeners.add(method);
    }
  }

  private <M extends AccessibleObject & Member> void addInjected(M member) {
    if (Modifier.isStatic(member.getModifiers())) {
      LoggerFactory.getLogger(Container.class)
          .warn(
              "{}.{} is static, so it is not injected.",
              member.getDeclaringClass().getName(),
              member.getName());
    } else {
      injected.add(member);
    }
  }

  /** Whether a callback is not just an override of one that is already listed. */
  private static boolean isNew(Method callback, List<Method> listed, int mostParameters) {
    if (callback.getParameterCount() > mostParameters) {
      throw WiringException.at(
          Sources.describe(callback),
          new Mistake(
              mostParameters == 0
                  ? "A life-cycle method takes no parameters."
                  : "An event listener takes only the event."));
    }
    for (Method other : listed) {
      if (!Modifier.isPrivate(other.getModifiers())
          && other.getName().equals(callback.getName())
          && Arrays.equals(other.getParameterTypes(), callback.getParameterTypes())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOverridden(Method method, Class<?> type) {
    return method.getDeclaringClass() != type
        && !Modifier.isPrivate(method.getModifiers())
        && !Methods.of(type).contains(method);
  }
}
