package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/** Short for {@link SpringExtension} with a {@link ContextConfiguration}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(SpringExtension.class)
@ContextConfiguration
public @interface SpringJUnitConfig {
  /** Same as {@link #classes}. */
  @AliasFor(annotation = ContextConfiguration.class, attribute = "classes")
  Class<?>[] value() default {};

  /** Configuration and component classes. */
  @AliasFor(annotation = ContextConfiguration.class)
  Class<?>[] classes() default {};

  /**
   * XML files. A path without a prefix is on the class path and, without a leading slash, beside
   * the test.
   */
  @AliasFor(annotation = ContextConfiguration.class)
  String[] locations() default {};

  /** Whether these add to the classes and locations of a superclass, or replace them. */
  @AliasFor(annotation = ContextConfiguration.class)
  boolean inheritLocations() default true;
}
