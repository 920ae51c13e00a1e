package io.foyer.annotation;

/** How a {@link ComponentScan.Filter} matches classes. */
public enum FilterType {
  /** The class carries the annotation, directly or through another annotation. */
  ANNOTATION,
  /** The class is, extends or implements the type. */
  ASSIGNABLE_TYPE,
  /** The whole class name matches the regular expression. */
  REGEX
}
