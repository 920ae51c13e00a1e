package io.foyer.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the format of a {@code java.time} value, {@code Date}, {@code Calendar} or {@code Long}
 * (milliseconds), for reading requests and for printing forms. Of {@link #pattern}, {@link #iso}
 * and {@link #style}, the first that is set applies.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
public @interface DateTimeFormat {

  /** Two letters, for the date and the time: Short, Medium, Long, Full, or {@code -} to omit it. */
  String style() default "SS";

  /** One of the ISO 8601 formats. */
  ISO iso() default ISO.NONE;

  /** A pattern such as {@code dd.MM.yyyy}. Dates that do not exist are refused. */
  String pattern() default "";

  /** Further patterns to try when reading. They are never used for printing. */
  String[] fallbackPatterns() default {};

  /** The ISO 8601 formats. */
  enum ISO {
    /** As in {@code 2000-10-31}. */
    DATE,
    /** As in {@code 01:30:00.000-05:00}. */
    TIME,
    /** As in {@code 2000-10-31T01:30:00.000-05:00}. */
    DATE_TIME,
    /** No ISO format. */
    NONE
  }
}
