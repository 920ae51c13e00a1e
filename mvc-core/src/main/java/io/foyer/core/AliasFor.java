package io.foyer.core;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an annotation attribute another name for an attribute of the same annotation, or lets it
 * supply an attribute of a meta-annotation.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AliasFor {
  /** Short for {@link #attribute}. */
  String value() default "";

  /** The other attribute; by default the one with this attribute's name. */
  String attribute() default "";

  /** The meta-annotation that has the other attribute; by default this annotation. */
  Class<? extends Annotation> annotation() default Annotation.class;
}
