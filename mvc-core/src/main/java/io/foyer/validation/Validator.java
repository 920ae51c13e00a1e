package io.foyer.validation;

/** Checks objects of some types, and reports what is wrong to an {@link Errors}. */
public interface Validator {

  /** Returns whether this validator can check instances of the class. */
  boolean supports(Class<?> clazz);

  /** Checks an instance of a supported class. */
  void validate(Object target, Errors errors);
}
