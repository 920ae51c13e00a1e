package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A {@link ControllerAdvice} whose exception handlers return the response body, not a view. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ControllerAdvice
@ResponseBody
public @interface RestControllerAdvice {

  /** The bean name; by default it comes from the class name. */
  @AliasFor(annotation = ControllerAdvice.class)
  String name() default "";

  /** The same as {@link #basePackages}. */
  @AliasFor(annotation = ControllerAdvice.class)
  String[] value() default {};

  /** Selects the controllers in these packages and below. */
  @AliasFor(annotation = ControllerAdvice.class)
  String[] basePackages() default {};

  /** Selects the controllers in the packages of these classes and below. */
  @AliasFor(annotation = ControllerAdvice.class)
  Class<?>[] basePackageClasses() default {};

  /** Selects the controllers of these types. */
  @AliasFor(annotation = ControllerAdvice.class)
  Class<?>[] assignableTypes() default {};

  /** Selects the controllers with one of these annotations. */
  @AliasFor(annotation = ControllerAdvice.class)
  Class<? extends Annotation>[] annotations() default {};
}
