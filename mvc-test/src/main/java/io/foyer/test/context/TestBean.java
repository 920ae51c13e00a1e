package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts an object of the test's own in the place of the bean of the field's type, or adds it as a
 * bean if there is none. The object is the result of the static method named like the field or,
 * without such a method, the field's value.
 *
 * <p>The value of an instance field belongs to one test instance, which therefore gets a context of
 * its own. With a static field or method, the context is shared.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface TestBean {
  /** Same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name or qualifier of the bean, if its type does not single it out. */
  @AliasFor("value")
  String name() default "";

  /** The static method, if it is not named like the field. */
  String methodName() default "";
}
