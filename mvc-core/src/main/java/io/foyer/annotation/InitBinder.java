package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method of a controller or advice that sets up each {@code WebDataBinder} before use:
 * allowed fields, editors, validators.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface InitBinder {

  /** The model attributes and parameters that it applies to; none means all. */
  String[] value() default {};
}
