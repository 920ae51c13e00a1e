package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps model attributes of a controller in the session between requests, until a handler calls
 * {@code SessionStatus.setComplete()}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Inherited
public @interface SessionAttributes {

  /** The same as {@link #names}. */
  @AliasFor("names")
  String[] value() default {};

  /** The names of the attributes to keep. */
  @AliasFor("value")
  String[] names() default {};

  /** Attributes of these types are kept too, whatever their names. */
  Class<?>[] types() default {};
}
