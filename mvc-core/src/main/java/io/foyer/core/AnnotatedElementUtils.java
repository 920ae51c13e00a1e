package io.foyer.core;

import io.foyer.core.internal.Annotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import org.jspecify.annotations.Nullable;

/** Finds annotations as Foyer does: on supertypes and overridden methods, and in composed ones. */
public final class AnnotatedElementUtils {
  private AnnotatedElementUtils() {}

  /** The nearest annotation of the type, with every {@link AliasFor} applied, or null. */
  public static <A extends Annotation> @Nullable A findMergedAnnotation(
      AnnotatedElement element, Class<A> type) {
    return Annotations.find(element, type);
  }

  public static boolean hasAnnotation(AnnotatedElement element, Class<? extends Annotation> type) {
    return Annotations.find(element, type) != null;
  }
}
