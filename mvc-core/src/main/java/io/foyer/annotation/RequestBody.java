package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Takes the request body, read by the message converter for its content type. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface RequestBody {

  /**
   * Whether a request without the body is refused with 400. An {@code Optional} or nullable
   * parameter is never required.
   */
  boolean required() default true;
}
