package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a parameter, takes an object from the model, or creates it, and binds the request to it. On a
 * method, adds the result to the model; unless the method is itself a handler, it runs before each
 * handler of its controller or advice.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD})
public @interface ModelAttribute {

  /** The same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name in the model; by default it comes from the type. */
  @AliasFor("value")
  String name() default "";

  /** Whether request parameters are bound to the object. */
  boolean binding() default true;
}
