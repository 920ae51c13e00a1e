package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how long an instance of a bean lives: {@code singleton} (the default), {@code prototype} (a
 * new one for each use), or in a web context {@code request}, {@code session} or {@code
 * application}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Scope {
  /** Same as {@link #scopeName}. */
  @AliasFor("scopeName")
  String value() default "";

  /** The name of the scope. */
  @AliasFor("value")
  String scopeName() default "";

  /** Whether other beans receive a proxy that finds the current instance on each call. */
  ScopedProxyMode proxyMode() default ScopedProxyMode.DEFAULT;
}
