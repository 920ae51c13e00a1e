package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what the context of a test is made from. With neither classes nor locations, that is the
 * static nested {@code @Configuration} classes of the test, or else {@code TestName-context.xml}
 * beside it. Subclasses and {@code @Nested} classes inherit it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ContextConfiguration {
  /** Same as {@link #locations}. */
  @AliasFor("locations")
  String[] value() default {};

  /**
   * XML files. A path without a prefix is on the class path and, without a leading slash, beside
   * the test.
   */
  @AliasFor("value")
  String[] locations() default {};

  /** Configuration and component classes. */
  Class<?>[] classes() default {};

  /** Whether these add to the classes and locations of a superclass, or replace them. */
  boolean inheritLocations() default true;

  /** Names a level of a {@link ContextHierarchy}, so that a subclass can add to it. */
  String name() default "";
}
