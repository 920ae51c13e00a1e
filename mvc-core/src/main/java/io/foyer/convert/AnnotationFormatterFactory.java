package io.foyer.convert;

import java.lang.annotation.Annotation;
import java.util.Set;

/**
 * Gives a format to the fields and parameters that carry an annotation.
 *
 * @param <A> the annotation
 */
public interface AnnotationFormatterFactory<A extends Annotation> {

  /** Returns the types on which the annotation may stand. */
  Set<Class<?>> getFieldTypes();

  Printer<?> getPrinter(A annotation, Class<?> fieldType);

  Parser<?> getParser(A annotation, Class<?> fieldType);
}
