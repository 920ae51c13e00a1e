package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks the container to supply a field, or the parameters of a constructor or method, by type. The
 * only constructor of a class needs no annotation.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.CONSTRUCTOR,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.FIELD,
  ElementType.ANNOTATION_TYPE
})
public @interface Autowired {
  /** Whether a missing bean stops start-up. When false, the field or method is left alone. */
  boolean required() default true;
}
