package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A {@link Component} whose {@link Bean} methods declare other beans. When one of these methods
 * calls another, it gets the container's bean and not a second instance.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Component
public @interface Configuration {
  /** The name of the bean; by default the simple class name, starting in lower case. */
  @AliasFor(annotation = Component.class)
  String value() default "";

  /**
   * Whether calls to {@link Bean} methods go through the container. When false they are plain
   * calls, and the class may be final.
   */
  boolean proxyBeanMethods() default true;
}
