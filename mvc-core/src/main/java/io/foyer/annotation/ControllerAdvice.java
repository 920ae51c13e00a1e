package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a component whose {@link ExceptionHandler}, {@link InitBinder} and {@link ModelAttribute}
 * methods apply to many controllers: those that any selector names, or all when there is no
 * selector.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Component
public @interface ControllerAdvice {

  /** The bean name; by default it comes from the class name. */
  @AliasFor(annotation = Component.class, attribute = "value")
  String name() default "";

  /** The same as {@link #basePackages}. */
  @AliasFor("basePackages")
  String[] value() default {};

  /** Selects the controllers in these packages and below. */
  @AliasFor("value")
  String[] basePackages() default {};

  /** Selects the controllers in the packages of these classes and below. */
  Class<?>[] basePackageClasses() default {};

  /** Selects the controllers of these types. */
  Class<?>[] assignableTypes() default {};

  /** Selects the controllers with one of these annotations. */
  Class<? extends Annotation>[] annotations() default {};
}
