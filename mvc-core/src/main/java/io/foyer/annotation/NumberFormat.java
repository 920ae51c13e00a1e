package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the format of a number in the request's locale, for reading requests and printing forms.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
public @interface NumberFormat {

  /** The locale's own format for a kind of number; applies when there is no pattern. */
  Style style() default Style.DEFAULT;

  /** A {@code DecimalFormat} pattern such as {@code #,##0.00}. */
  String pattern() default "";

  /** The kinds of number that locales have formats for. */
  enum Style {
    /** The same as {@link #NUMBER}. */
    DEFAULT,
    /** As in {@code 1,234.5}. */
    NUMBER,
    /** As in {@code 25%}, for 0.25. */
    PERCENT,
    /** As in {@code $1,234.50}. */
    CURRENCY
  }
}
