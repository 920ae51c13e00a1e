package io.foyer.annotation;

/** Constants for annotation attributes, which cannot be null. */
public interface ValueConstants {

  /** Stands for "no value was given". */
  String DEFAULT_NONE = "\0no default\0";
}
