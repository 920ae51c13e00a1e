package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Adds the beans of XML files to the context. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ImportResource {
  /** Same as {@link #locations}. */
  @AliasFor("locations")
  String[] value() default {};

  /** The files, such as {@code classpath:beans.xml}; wildcards and placeholders are allowed. */
  @AliasFor("value")
  String[] locations() default {};
}
