package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a handler's parameter, asks for validation as {@code @Valid} does, in the given groups.
 *
 * <p>On a controller class, makes broken constraints on its handlers' parameters throw Jakarta's
 * {@code ConstraintViolationException} rather than {@code HandlerMethodValidationException}. On the
 * class or on a method, it also names the groups for those constraints.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER})
public @interface Validated {

  /** The groups to check; none means the default group. */
  Class<?>[] value() default {};
}
