package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes the value of a cookie, or the {@code Cookie} itself. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface CookieValue {

  /** The same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name of the cookie; by default that of the method parameter. */
  @AliasFor("value")
  String name() default "";

  /**
   * Whether a request without the cookie is refused with 400. An {@code Optional} or nullable
   * parameter, or one with a default, is never required.
   */
  boolean required() default true;

  /**
   * The text to use when the value is missing or empty. It may hold <code>${placeholders}</code>.
   */
  String defaultValue() default ValueConstants.DEFAULT_NONE;
}
