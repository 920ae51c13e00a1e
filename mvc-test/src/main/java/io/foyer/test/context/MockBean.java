package io.foyer.test.context;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.mockito.Answers;

/** The older spelling of {@link MockitoBean}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
@Repeatable(MockBeans.class)
public @interface MockBean {
  /** Same as {@link #classes}. */
  @AliasFor("classes")
  Class<?>[] value() default {};

  /** On a class, the types to mock. */
  @AliasFor("value")
  Class<?>[] classes() default {};

  /** The name or qualifier of the bean, if its type does not single it out. */
  String name() default "";

  /** Further interfaces for the mock to implement. */
  Class<?>[] extraInterfaces() default {};

  /** What calls that are not stubbed return. */
  Answers answer() default Answers.RETURNS_DEFAULTS;
}
