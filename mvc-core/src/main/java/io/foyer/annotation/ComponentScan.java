package io.foyer.annotation;

import io.foyer.core.AliasFor;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Searches packages, and those below them, for {@link Component} classes. With no package given,
 * the search starts at the package of the annotated class.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(ComponentScans.class)
public @interface ComponentScan {
  /** Same as {@link #basePackages}. */
  @AliasFor("basePackages")
  String[] value() default {};

  /** The packages to search; wildcards and placeholders are allowed. */
  @AliasFor("value")
  String[] basePackages() default {};

  /** Classes whose packages are searched. */
  Class<?>[] basePackageClasses() default {};

  /**
   * Whether {@link Component} classes are taken; when false, only {@link #includeFilters} count.
   */
  boolean useDefaultFilters() default true;

  /** Further classes to take. */
  Filter[] includeFilters() default {};

  /** Classes to leave out, whatever else matches them. */
  Filter[] excludeFilters() default {};

  /** Whether the beans found are {@link Lazy} unless they say otherwise. */
  boolean lazyInit() default false;

  /** Selects the classes that match any of its classes or patterns. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({})
  @interface Filter {
    /** How classes are matched. */
    FilterType type() default FilterType.ANNOTATION;

    /** Same as {@link #classes}. */
    @AliasFor("classes")
    Class<?>[] value() default {};

    /** The annotations or supertypes to match. */
    @AliasFor("value")
    Class<?>[] classes() default {};

    /** The regular expressions, for {@link FilterType#REGEX}. */
    String[] pattern() default {};
  }
}
