package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a bean, puts off its creation until it is first needed. On an injection point, injects a proxy
 * that fetches the bean on first use, which also breaks a constructor cycle.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.TYPE,
  ElementType.METHOD,
  ElementType.CONSTRUCTOR,
  ElementType.PARAMETER,
  ElementType.FIELD
})
public @interface Lazy {
  /** Whether to be lazy. */
  boolean value() default true;
}
