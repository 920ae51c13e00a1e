package io.foyer.test.context;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Adjusts the {@code MockMvc} that is injected into a test. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AutoConfigureMockMvc {
  /** Whether requests pass through the beans that are filters, in their order. */
  boolean addFilters() default true;

  /** Whether requests go to embedded Jetty, which renders JSPs. */
  boolean onJetty() default false;
}
