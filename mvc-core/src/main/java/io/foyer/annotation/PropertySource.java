package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds property files to the environment. A later file overrides an earlier one; system properties
 * and environment variables override all files.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(PropertySources.class)
public @interface PropertySource {
  /**
   * The files, such as {@code classpath:app.properties}; wildcards and placeholders are allowed.
   */
  String[] value();

  /** Whether a missing file is skipped; by default it stops start-up. */
  boolean ignoreResourceNotFound() default false;

  /** The character set of the files, when it is not UTF-8. */
  String encoding() default "";
}
