package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Wraps the singleton of the field's type in a Mockito spy, which the field and all other beans are
 * given. If there is no such bean, one is created. The spy is reset after each test.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface MockitoSpyBean {
  /** Same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name or qualifier of the bean, if its type does not single it out. */
  @AliasFor("value")
  String name() default "";

  /** On a class, the types to spy on. */
  Class<?>[] types() default {};
}
