package io.foyer.test.context;

import io.foyer.test.internal.Application;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the web root, and binds a mock request to the thread of each test, so that request- and
 * session-scoped beans can be used outside {@code perform}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WebAppConfiguration {
  /** A folder, or a {@code classpath:} location. */
  String value() default Application.WEBAPP;
}
