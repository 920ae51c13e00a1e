package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets pages of other origins call a handler, or every handler of a class. Without attributes it
 * allows any origin and header and the mapped methods, without credentials. Lists on the class, the
 * method and the global mappings add up; for single values the nearest wins.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface CrossOrigin {

  /** The same as {@link #origins}. */
  @AliasFor("origins")
  String[] value() default {};

  /** The origins allowed, such as {@code https://example.com}, or {@code *}. */
  @AliasFor("value")
  String[] origins() default {};

  /** Origins with wildcards, such as {@code https://*.example.com:[8080,8081]}. */
  String[] originPatterns() default {};

  /** The request headers allowed; by default all. */
  String[] allowedHeaders() default {};

  /** The response headers that a script may read. */
  String[] exposedHeaders() default {};

  /** The methods allowed; by default those of the mapping. */
  RequestMethod[] methods() default {};

  /** {@code "true"} lets the browser send cookies. The origins must then be named. */
  String allowCredentials() default "";

  /**
   * {@code "true"} lets public pages reach this server in a private network. The origins must then
   * be named.
   */
  String allowPrivateNetwork() default "";

  /** How many seconds a browser may keep the preflight answer; by default 1800. */
  long maxAge() default -1;
}
