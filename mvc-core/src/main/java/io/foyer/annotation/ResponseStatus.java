package io.foyer.annotation;

import io.foyer.core.AliasFor;
import io.foyer.http.HttpStatus;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the status of the response: on a handler or its class when it returns, on an exception
 * class when that is thrown.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface ResponseStatus {

  /** The same as {@link #code}. */
  @AliasFor("code")
  HttpStatus value() default HttpStatus.INTERNAL_SERVER_ERROR;

  /** The status. */
  @AliasFor("value")
  HttpStatus code() default HttpStatus.INTERNAL_SERVER_ERROR;

  /**
   * A message or message code. With one, the response is an error page and the result of the
   * handler is not used.
   */
  String reason() default "";
}
