package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the context of a test properties that rank above all others. With neither locations nor
 * properties, it reads {@code TestName.properties} beside the test.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TestPropertySource {
  /** Same as {@link #locations}. */
  @AliasFor("locations")
  String[] value() default {};

  /** Files, found as those of a {@link ContextConfiguration} are. A later one wins. */
  @AliasFor("value")
  String[] locations() default {};

  /** Lines as in a properties file, which win over the files. */
  String[] properties() default {};

  /** Whether the files of a superclass are read too. */
  boolean inheritLocations() default true;

  /** Whether the properties of a superclass count too. */
  boolean inheritProperties() default true;
}
