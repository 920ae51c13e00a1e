package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.mockito.Answers;

/**
 * Puts a Mockito mock in the field and in the place of the bean of its type, or adds it as a bean
 * if there is none. The mock is reset after each test.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
@Repeatable(MockitoBeans.class)
public @interface MockitoBean {
  /** Same as {@link #name}. */
  @AliasFor("name")
  String value() default "";

  /** The name or qualifier of the bean, if its type does not single it out. */
  @AliasFor("value")
  String name() default "";

  /** On a class, the types to mock. */
  Class<?>[] types() default {};

  /** Further interfaces for the mock to implement. */
  Class<?>[] extraInterfaces() default {};

  /** What calls that are not stubbed return. */
  Answers answers() default Answers.RETURNS_DEFAULTS;
}
