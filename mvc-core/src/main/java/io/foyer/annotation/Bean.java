package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method whose result is a bean. The container supplies the arguments, then injects and
 * initialises the result like any other bean.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Bean {
  /** Same as {@link #name}. */
  @AliasFor("name")
  String[] value() default {};

  /** The name of the bean, then its aliases; by default the name of the method. */
  @AliasFor("value")
  String[] name() default {};

  /** Whether the bean may be injected by type. */
  boolean autowireCandidate() default true;

  /** A method without parameters to call once the bean is injected. */
  String initMethod() default "";

  /**
   * A method without parameters to call when the context closes. By default this is a public {@code
   * close} or {@code shutdown} method, if there is one; the empty text calls nothing.
   */
  String destroyMethod() default "(inferred)";
}
