package io.foyer.test.context;

import io.foyer.annotation.ComponentScan;
import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Tests controllers with the web parts of their application and without its services, for which the
 * test declares stand-ins such as {@link MockitoBean}.
 *
 * <p>The web parts are the components that are advice, configurers, filters, interceptors,
 * converters, formatters or resolvers, and the configuration classes that declare a view resolver
 * or only such parts. They are looked for under the package that all classes of the controller's
 * module share. With a {@link ContextConfiguration}, its classes and locations are loaded instead,
 * and their scans take only web parts.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(SpringExtension.class)
@WebAppConfiguration
public @interface WebMvcTest {
  /** Same as {@link #controllers}. */
  @AliasFor("controllers")
  Class<?>[] value() default {};

  /** The controllers to load; without any, all of them. */
  @AliasFor("value")
  Class<?>[] controllers() default {};

  /** Properties, each as {@code name=value}. */
  String[] properties() default {};

  /** Components to load although they are no web parts. */
  ComponentScan.Filter[] includeFilters() default {};

  /** Web parts to leave out. */
  ComponentScan.Filter[] excludeFilters() default {};
}
