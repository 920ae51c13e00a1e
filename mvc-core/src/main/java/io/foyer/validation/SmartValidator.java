package io.foyer.validation;

import org.jspecify.annotations.Nullable;

/** A {@link Validator} that takes hints: the groups named in {@code @Validated}. */
public interface SmartValidator extends Validator {

  /** Checks an instance of a supported class, ignoring hints that it does not know. */
  void validate(Object target, Errors errors, Object... validationHints);

  /** Returns the validator behind this one as the given type, or null if there is none. */
  default <T> @Nullable T unwrap(@Nullable Class<T> type) {
    return null;
  }
}
