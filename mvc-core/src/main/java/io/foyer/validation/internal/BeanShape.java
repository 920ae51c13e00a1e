package io.foyer.validation.internal;

import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The properties of a class, found once, by JavaBeans' naming rules and from record components. */
public final class BeanShape {

  private static final ClassValue<BeanShape> SHAPES =
      new ClassValue<>() {
        @Override
        protected BeanShape computeValue(Class<?> type) {
          return new BeanShape(type);
        }
      };

  /** Classes that outlive Foyer's own: a ClassValue stored in one would pin Foyer's loader. */
  private static final Map<Class<?>, BeanShape> LONG_LIVED = new ConcurrentHashMap<>();

  private final Class<?> type;
  private final Map<String, BeanProperty> properties = new TreeMap<>();
  private final boolean closed;
  private volatile @Nullable Map<String, BeanProperty> fields;

  private BeanShape(Class<?> type) {
    this.type = type;
    this.closed = isMachinery(type);
    Map<String, Method> getters = new HashMap<>();
    Map<String, Method> setters = new HashMap<>();
    List<Method> methods = Methods.of(type);
    for (Method method : methods) {
      if (method.getParameterCount() == 0 && method.getReturnType() != void.class) {
        String name = nameOf(method, "get");
        if (name == null && Types.boxed(method.getReturnType()) == Boolean.class) {
          name = nameOf(method, "is");
        }
        if (name == null && type.isRecord() && field(method.getName()) != null) {
          name = method.getName();
        }
        if (name != null && Modifier.isPublic(method.getModifiers()) && method.trySetAccessible()) {
          getters.putIfAbsent(name, method);
        } else if (name != null) {
          addInherited(name, method, getters);
        }
      }
    }
    for (Method method : methods) {
      String name = method.getParameterCount() == 1 ? nameOf(method, "set") : null;
      if (name != null && Modifier.isPublic(method.getModifiers()) && method.trySetAccessible()) {
        Method getter = getters.get(name);
        // Of overloaded setters, the one that agrees with the getter is the property's.
        if (!setters.containsKey(name)
            || (getter != null && getter.getReturnType() == method.getParameterTypes()[0])) {
          setters.put(name, method);
        }
      }
    }
    Set<String> names = new HashSet<>(getters.keySet());
    names.addAll(setters.keySet());
    for (String name : names) {
      properties.put(name, property(name, getters.get(name), setters.get(name)));
    }
  }

  public static BeanShape of(Class<?> type) {
    for (ClassLoader loader = BeanShape.class.getClassLoader(); loader != null; ) {
      loader = loader.getParent();
      if (loader == type.getClassLoader()) {
        return LONG_LIVED.computeIfAbsent(type, BeanShape::new);
      }
    }
    return SHAPES.get(type);
  }

  /** A hidden JDK class, such as a map's entry, can still be read through its interface. */
  private void addInherited(String name, Method method, Map<String, Method> getters) {
    for (Method inherited : Methods.withOverridden(method, type)) {
      if (Modifier.isPublic(inherited.getModifiers()) && inherited.trySetAccessible()) {
        getters.putIfAbsent(name, inherited);
      }
    }
  }

  private static @Nullable String nameOf(Method method, String prefix) {
    String name = method.getName();
    if (name.length() == prefix.length() || !name.startsWith(prefix)) {
      return null;
    }
    name = name.substring(prefix.length());
    boolean acronym =
        name.length() > 1
            && Character.isUpperCase(name.charAt(0))
            && Character.isUpperCase(name.charAt(1));
    return acronym ? name : withInitial(Character.toLowerCase(name.charAt(0)), name);
  }

  private static String withInitial(char initial, String name) {
    return initial + name.substring(1);
  }

  /** The name with the case of its first letter changed: "uRL" and "URL" are one property. */
  public static String otherSpelling(String name) {
    char first = name.charAt(0);
    return withInitial(
        Character.isUpperCase(first) ? Character.toLowerCase(first) : Character.toUpperCase(first),
        name);
  }

  private BeanProperty property(String name, @Nullable Method getter, @Nullable Method setter) {
    Method main = Objects.requireNonNull(setter != null ? setter : getter);
    Type declared =
        setter != null ? setter.getGenericParameterTypes()[0] : main.getGenericReturnType();
    Field field = field(name);
    List<Annotation> annotations = new ArrayList<>();
    for (java.lang.reflect.AnnotatedElement element :
        Arrays.asList(field != null ? field : field(otherSpelling(name)), setter, getter)) {
      if (element != null) {
        Collections.addAll(annotations, element.getAnnotations());
      }
    }
    TypeDescriptor descriptor =
        new TypeDescriptor(Types.resolve(declared, type), annotations.toArray(new Annotation[0]));
    return new BeanProperty(
        name, descriptor, getter, setter, null, !isJdk(main.getDeclaringClass()));
  }

  private @Nullable Field field(String name) {
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (field.getName().equals(name) && !Modifier.isStatic(field.getModifiers())) {
          return field;
        }
      }
    }
    return null;
  }

  public static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  private static boolean isMachinery(Class<?> type) {
    for (Class<?> supertype : Methods.hierarchy(type)) {
      String name = supertype.getName();
      if (supertype == ClassLoader.class
          || supertype == Thread.class
          || supertype == Enum.class
          || supertype == java.security.ProtectionDomain.class
          || name.equals("io.foyer.io.InputStreamSource")
          || name.equals("io.foyer.beans.BeanFactory")
          || name.startsWith("jakarta.servlet.")
          || name.startsWith("javax.sql.")) {
        return true;
      }
    }
    return isJdk(type);
  }

  /**
   * Whether a request must not reach inside: true for the JDK's classes, and for class loaders,
   * threads, enum constants, uploads, resources, containers, servlet objects and data sources.
   */
  public boolean isClosed() {
    return closed;
  }

  /** The properties by name, in order; with direct access, the fields instead. */
  public Map<String, BeanProperty> properties(boolean direct) {
    if (!direct) {
      return properties;
    }
    Map<String, BeanProperty> found = fields;
    if (found == null) {
      found = new TreeMap<>();
      for (Class<?> owner = type; owner != null && !isJdk(owner); owner = owner.getSuperclass()) {
        for (Field field : owner.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())
              && !field.isSynthetic()
              && field.trySetAccessible()) {
            TypeDescriptor descriptor =
                new TypeDescriptor(
                    Types.resolve(field.getGenericType(), type), field.getAnnotations());
            found.putIfAbsent(
                field.getName(),
                new BeanProperty(field.getName(), descriptor, null, null, field, true));
          }
        }
      }
      fields = found;
    }
    return found;
  }

  /** The property of that name, whatever the case of its first letter, or null. */
  public @Nullable BeanProperty find(String name, boolean direct) {
    BeanProperty exact = properties(direct).get(name);
    return exact != null ? exact : properties(direct).get(otherSpelling(name));
  }

  /** The property of that name if a request may reach it, or null. */
  public @Nullable BeanProperty findBindable(String name, boolean direct) {
    BeanProperty property = closed ? null : find(name, direct);
    return property != null && property.own() ? property : null;
  }
}
