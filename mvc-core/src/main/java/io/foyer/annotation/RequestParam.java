package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Takes a parameter from the query, a form or an upload. An array or collection gets every value; a
 * {@code Map} without a name gets all parameters.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface RequestParam {

  /** The same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name of the request parameter; by default that of the method parameter. */
  @AliasFor("value")
  String name() default "";

  /**
   * Whether a request without the parameter is refused with 400. An {@code Optional} or nullable
   * parameter, or one with a default, is never required.
   */
  boolean required() default true;

  /**
   * The text to use when the value is missing or empty. It may hold <code>${placeholders}</code>.
   */
  String defaultValue() default ValueConstants.DEFAULT_NONE;
}
