package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that answers in place of a handler that has thrown. Methods of the controller come
 * before those of advice, and the closest exception type wins.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ExceptionHandler {

  /** The same as {@link #exception}. */
  @AliasFor("exception")
  Class<? extends Throwable>[] value() default {};

  /** The exceptions handled; by default those among the parameters of the method. */
  @AliasFor("value")
  Class<? extends Throwable>[] exception() default {};

  /** The media types that it can answer with, matched against {@code Accept}. */
  String[] produces() default {};
}
