package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A {@link RequestMapping} for GET and HEAD requests. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@RequestMapping(method = RequestMethod.GET)
public @interface GetMapping {

  /** See {@link RequestMapping#name}. */
  @AliasFor(annotation = RequestMapping.class)
  String name() default "";

  /** See {@link RequestMapping#value}. */
  @AliasFor(annotation = RequestMapping.class)
  String[] value() default {};

  /** See {@link RequestMapping#path}. */
  @AliasFor(annotation = RequestMapping.class)
  String[] path() default {};

  /** See {@link RequestMapping#params}. */
  @AliasFor(annotation = RequestMapping.class)
  String[] params() default {};

  /** See {@link RequestMapping#headers}. */
  @AliasFor(annotation = RequestMapping.class)
  String[] headers() default {};

  /** See {@link RequestMapping#consumes}. */
  @AliasFor(annotation = RequestMapping.class)
  String[] consumes() default {};

  /** See {@link RequestMapping#produces}. */
  @AliasFor(annotation = RequestMapping.class)
  String[] produces() default {};
}
