package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes an attribute of the HTTP session. It never creates a session. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface SessionAttribute {

  /** The same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name of the attribute; by default that of the method parameter. */
  @AliasFor("value")
  String name() default "";

  /**
   * Whether a request without the attribute is refused with 400. An {@code Optional} or nullable
   * parameter is never required.
   */
  boolean required() default true;
}
