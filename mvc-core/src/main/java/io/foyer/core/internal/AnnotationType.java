package io.foyer.core.internal;

import io.foyer.core.AliasFor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An annotation type, read once: its attributes, their aliases and its meta-annotations. */
final class AnnotationType {
  /** Holds only types that live as long as Foyer's own classes, so it pins no class loader. */
  private static final Map<Class<?>, AnnotationType> KNOWN = new ConcurrentHashMap<>();

  /** An attribute, and the attribute of the target annotation that it stands for. */
  record Alias(Method attribute, Class<?> target, String targetName) {}

  final List<Method> attributes = new ArrayList<>();
  final List<Annotation> metaAnnotations;
  private final Class<?> type;
  private final Set<Class<?>> carried = new HashSet<>();
  private volatile @Nullable List<Alias> aliases;

  private AnnotationType(Class<?> type) {
    this.type = type;
    metaAnnotations = metaAnnotationsOf(type);
    collect(type);
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isAbstract(method.getModifiers()) && method.trySetAccessible()) {
        attributes.add(method);
      }
    }
  }

  static AnnotationType of(Class<?> type) {
    AnnotationType known = KNOWN.get(type);
    if (known == null) {
      known = new AnnotationType(type);
      if (type.getClassLoader() == AnnotationType.class.getClassLoader()) {
        KNOWN.put(type, known);
      }
    }
    return known;
  }

  /** Whether the other type is among this one's meta-annotations, at any depth. */
  boolean carries(Class<?> other) {
    return carried.contains(other);
  }

  List<Alias> aliases() {
    List<Alias> all = aliases;
    if (all == null) {
      all = new ArrayList<>();
      for (Method attribute : attributes) {
        AliasFor alias = attribute.getAnnotation(AliasFor.class);
        if (alias != null) {
          String name = alias.attribute().isEmpty() ? alias.value() : alias.attribute();
          Class<?> target = alias.annotation() == Annotation.class ? type : alias.annotation();
          all.add(new Alias(attribute, target, name.isEmpty() ? attribute.getName() : name));
        }
      }
      aliases = all;
    }
    return all;
  }

  private void collect(Class<?> annotated) {
    for (Annotation meta : metaAnnotationsOf(annotated)) {
      if (carried.add(meta.annotationType())) {
        collect(meta.annotationType());
      }
    }
  }

  private static List<Annotation> metaAnnotationsOf(Class<?> type) {
    List<Annotation> found = new ArrayList<>();
    for (Annotation meta : type.getDeclaredAnnotations()) {
      if (!meta.annotationType().getName().startsWith("java.lang.")) {
        found.add(meta);
      }
    }
    return found;
  }
}
