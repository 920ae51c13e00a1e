package io.foyer.test.context;

import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Methods;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The classes whose annotations and fields count for a test: enclosing ones and supertypes first,
 * the test class last.
 */
record Lineage(List<Class<?>> classes) {
  /** An annotation and the class that it stands on. */
  record Declared<A extends Annotation>(Class<?> owner, A annotation) {}

  static Lineage of(Class<?> test) {
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> type = test;
        type != null;
        type = Modifier.isStatic(type.getModifiers()) ? null : type.getEnclosingClass()) {
      classes.addAll(Methods.hierarchy(type));
    }
    Collections.reverse(classes);
    return new Lineage(classes.stream().distinct().toList());
  }

  Class<?> test() {
    return classes.get(classes.size() - 1);
  }

  /** The declarations that count: all from the last one that refuses to inherit. */
  <A extends Annotation> List<Declared<A>> all(Class<A> type, Predicate<A> inherits) {
    List<Declared<A>> found = new ArrayList<>();
    for (Class<?> owner : classes) {
      A annotation = Annotations.find(owner.getDeclaredAnnotations(), type);
      if (annotation != null) {
        if (!inherits.test(annotation)) {
          found.clear();
        }
        found.add(new Declared<>(owner, annotation));
      }
    }
    return found;
  }

  <A extends Annotation> Optional<A> nearest(Class<A> type) {
    return all(type, annotation -> false).stream().map(Declared::annotation).findFirst();
  }
}
