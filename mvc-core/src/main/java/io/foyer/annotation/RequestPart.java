package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Takes one part of a multipart request: a file as it is, anything else through the message
 * converter for the content type of the part.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface RequestPart {

  /** The same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name of the part; by default that of the method parameter. */
  @AliasFor("value")
  String name() default "";

  /**
   * Whether a request without the part is refused with 400. An {@code Optional} or nullable
   * parameter is never required.
   */
  boolean required() default true;
}
