package io.foyer.validation;

import io.foyer.validation.internal.Validations;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks that most {@link Validator}s need. */
public final class ValidationUtils {

  private ValidationUtils() {}

  /**
   * Runs a validator, with the hints if it takes any.
   *
   * @throws IllegalArgumentException if it does not support the target
   */
  public static void invokeValidator(
      Validator validator, Object target, Errors errors, Object... validationHints) {
    if (!validator.supports(target.getClass())) {
      throw new IllegalArgumentException(
          validator.getClass().getName() + " does not support " + target.getClass().getName());
    }
    Validations.run(validator, target, errors, validationHints);
  }

  public static void rejectIfEmpty(Errors errors, String field, String errorCode) {
    rejectIfEmpty(errors, field, errorCode, null, null);
  }

  public static void rejectIfEmpty(
      Errors errors, String field, String errorCode, String defaultMessage) {
    rejectIfEmpty(errors, field, errorCode, null, defaultMessage);
  }

  public static void rejectIfEmpty(
      Errors errors, String field, String errorCode, Object[] errorArgs) {
    rejectIfEmpty(errors, field, errorCode, errorArgs, null);
  }

  /** Rejects a field that is null, or whose text has no characters. */
  public static void rejectIfEmpty(
      Errors errors,
      String field,
      String errorCode,
      Object @Nullable [] errorArgs,
      @Nullable String defaultMessage) {
    if (Objects.toString(errors.getFieldValue(field), "").isEmpty()) {
      errors.rejectValue(field, errorCode, errorArgs, defaultMessage);
    }
  }

  public static void rejectIfEmptyOrWhitespace(Errors errors, String field, String errorCode) {
    rejectIfEmptyOrWhitespace(errors, field, errorCode, null, null);
  }

  public static void rejectIfEmptyOrWhitespace(
      Errors errors, String field, String errorCode, String defaultMessage) {
    rejectIfEmptyOrWhitespace(errors, field, errorCode, null, defaultMessage);
  }

  public static void rejectIfEmptyOrWhitespace(
      Errors errors, String field, String errorCode, Object @Nullable [] errorArgs) {
    rejectIfEmptyOrWhitespace(errors, field, errorCode, errorArgs, null);
  }

  /** Rejects a field that is null, or whose text is all white space. */
  public static void rejectIfEmptyOrWhitespace(
      Errors errors,
      String field,
      String errorCode,
      Object @Nullable [] errorArgs,
      @Nullable String defaultMessage) {
    if (Objects.toString(errors.getFieldValue(field), "").isBlank()) {
      errors.rejectValue(field, errorCode, errorArgs, defaultMessage);
    }
  }
}
