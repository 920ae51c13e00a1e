package io.foyer.test.context;

import io.foyer.annotation.Configuration;
import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Configuration for tests only. Scans pass over it. As a static nested class of a test it is added
 * to whatever else the test loads; elsewhere it needs {@code @Import}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Configuration
public @interface TestConfiguration {
  /** Whether calls between {@code @Bean} methods return the shared beans. */
  @AliasFor(annotation = Configuration.class)
  boolean proxyBeanMethods() default true;
}
