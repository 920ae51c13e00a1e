package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Chooses the profiles of the context of a test. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ActiveProfiles {
  /** Same as {@link #profiles}. */
  @AliasFor("profiles")
  String[] value() default {};

  /** The profiles to activate. */
  @AliasFor("value")
  String[] profiles() default {};

  /** Whether these add to the profiles of a superclass, or replace them. */
  boolean inheritProfiles() default true;
}
