package io.foyer.test.context;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Starts several contexts, each the parent of the next. The test is given the last, and its
 * stand-ins for beans go into that one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ContextHierarchy {
  /** The levels, the root first. */
  ContextConfiguration[] value();
}
