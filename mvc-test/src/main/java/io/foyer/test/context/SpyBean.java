package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The older spelling of {@link MockitoSpyBean}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface SpyBean {
  /** Same as {@link #classes}. */
  @AliasFor("classes")
  Class<?>[] value() default {};

  /** On a class, the types to spy on. */
  @AliasFor("value")
  Class<?>[] classes() default {};

  /** The name or qualifier of the bean, if its type does not single it out. */
  String name() default "";
}
