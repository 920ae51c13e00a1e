package io.foyer.core;

import io.foyer.core.internal.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import org.jspecify.annotations.Nullable;

/** Finds annotations as Foyer does: on supertypes and overridden methods, and in composed ones. */
public final class AnnotationUtils {
  private AnnotationUtils() {}

  /** The nearest annotation of the type, with every {@link AliasFor} applied, or null. */
  public static <A extends Annotation> @Nullable A findAnnotation(
      AnnotatedElement element, Class<A> type) {
    return Annotations.find(element, type);
  }

  /** Like {@link #findAnnotation}, but looks at the element alone. */
  public static <A extends Annotation> @Nullable A getAnnotation(
      AnnotatedElement element, Class<A> type) {
    return Annotations.find(element.getAnnotations(), type);
  }
}
