package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes a variable of the path pattern, decoded. A {@code Map} without a name gets all of them. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface PathVariable {

  /** The same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name of the variable; by default that of the method parameter. */
  @AliasFor("value")
  String name() default "";

  /** Whether every path of the method must have the variable. */
  boolean required() default true;
}
