package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Keeps a component or {@link Bean} method only under certain profiles. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Profile {
  /**
   * Profile names, or expressions of them with {@code !}, {@code &}, {@code |} and parentheses. One
   * match is enough.
   */
  String[] value();
}
