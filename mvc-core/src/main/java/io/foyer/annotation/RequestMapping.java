package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sends matching requests to a method of a {@link Controller}. On a class it gives the path prefix
 * and the conditions that all its methods share. It is also found on interfaces, superclasses and
 * annotations of your own.
 *
 * <p>When several methods match, the most specific path wins; then params, headers, consumes,
 * produces and method decide, in that order. Two methods that an ordinary request would match
 * equally well stop start-up.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface RequestMapping {

  /** A label for tools, given by {@code RequestMappingInfo.getName()}. */
  String name() default "";

  /** The same as {@link #path}. */
  @AliasFor("path")
  String[] value() default {};

  /**
   * The path patterns: text, <code>{name}</code>, <code>{name:regex}</code>, <code>{*rest}</code>,
   * {@code ?}, {@code *} and {@code **}. They may hold <code>${placeholders}</code>.
   */
  @AliasFor("value")
  String[] path() default {};

  /** The HTTP methods; none means all but OPTIONS. GET also answers HEAD. */
  RequestMethod[] method() default {};

  /**
   * Conditions on request parameters, all of which must hold: {@code a}, {@code !a}, {@code a=1} or
   * {@code a!=1}.
   */
  String[] params() default {};

  /** Conditions on headers, written as those of {@link #params} are. */
  String[] headers() default {};

  /**
   * The media types of request body that are taken; {@code !text/plain} excludes one. Those of a
   * method replace those of its class.
   */
  String[] consumes() default {};

  /**
   * The media types that the response can have, matched against {@code Accept}. Those of a method
   * replace those of its class.
   */
  String[] produces() default {};
}
