package io.foyer.test.context;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Closes the shared context, so that the next test to ask for it gets a new one. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface DirtiesContext {
  /** When, if this is on a method. */
  MethodMode methodMode() default MethodMode.AFTER_METHOD;

  /** When, if this is on a class. */
  ClassMode classMode() default ClassMode.AFTER_CLASS;

  /** The moments around one test. */
  enum MethodMode {
    BEFORE_METHOD,
    AFTER_METHOD
  }

  /** The moments around a class and its tests. */
  enum ClassMode {
    BEFORE_CLASS,
    BEFORE_EACH_TEST_METHOD,
    AFTER_EACH_TEST_METHOD,
    AFTER_CLASS
  }
}
