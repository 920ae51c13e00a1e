package io.foyer.validation;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with one object. Validators add to it; handlers and views read it.
 *
 * <p>Field names are property paths, relative to the nested path. In queries, a name that ends in
 * {@code *} matches every field that starts with the rest.
 */
public interface Errors {

  /** Separates the parts of a property path. */
  String NESTED_PATH_SEPARATOR = ".";

  /** Returns the object's name in the model. */
  String getObjectName();

  /** Makes field names relative to a property, so that its own validator can be reused. */
  void setNestedPath(String nestedPath);

  /** Returns the nested path with a trailing dot, or an empty string. */
  String getNestedPath();

  /** Extends the nested path until the matching {@link #popNestedPath}. */
  void pushNestedPath(String subPath);

  /**
   * Undoes the last {@link #pushNestedPath}.
   *
   * @throws IllegalStateException if there was none
   */
  void popNestedPath();

  /** Rejects the whole object. */
  default void reject(String errorCode) {
    reject(errorCode, null, null);
  }

  /** Rejects the whole object. */
  default void reject(String errorCode, String defaultMessage) {
    reject(errorCode, null, defaultMessage);
  }

  /** Rejects the whole object. */
  void reject(String errorCode, Object @Nullable [] errorArgs, @Nullable String defaultMessage);

  /** Rejects a field. */
  default void rejectValue(@Nullable String field, String errorCode) {
    rejectValue(field, errorCode, null, null);
  }

  /** Rejects a field. */
  default void rejectValue(@Nullable String field, String errorCode, String defaultMessage) {
    rejectValue(field, errorCode, null, defaultMessage);
  }

  /** Rejects a field; a null or empty name means the object at the nested path. */
  void rejectValue(
      @Nullable String field,
      String errorCode,
      Object @Nullable [] errorArgs,
      @Nullable String defaultMessage);

  /** Adds the errors that were collected elsewhere for an object of the same name. */
  void addAllErrors(Errors errors);

  /** Throws the exception made from a description of the errors, if there are any. */
  default <T extends Throwable> void failOnError(Function<String, T> messageToException) throws T {
    if (hasErrors()) {
      throw messageToException.apply(toString());
    }
  }

  default boolean hasErrors() {
    return getErrorCount() > 0;
  }

  default int getErrorCount() {
    return getAllErrors().size();
  }

  /** Returns global and field errors, in the order in which they were added. */
  List<ObjectError> getAllErrors();

  default boolean hasGlobalErrors() {
    return getGlobalErrorCount() > 0;
  }

  default int getGlobalErrorCount() {
    return getGlobalErrors().size();
  }

  /** Returns the errors that belong to no field. */
  List<ObjectError> getGlobalErrors();

  /** Returns the first error that belongs to no field. */
  default @Nullable ObjectError getGlobalError() {
    List<ObjectError> errors = getGlobalErrors();
    return errors.isEmpty() ? null : errors.get(0);
  }

  default boolean hasFieldErrors() {
    return getFieldErrorCount() > 0;
  }

  default boolean hasFieldErrors(String field) {
    return getFieldErrorCount(field) > 0;
  }

  default int getFieldErrorCount() {
    return getFieldErrors().size();
  }

  default int getFieldErrorCount(String field) {
    return getFieldErrors(field).size();
  }

  List<FieldError> getFieldErrors();

  List<FieldError> getFieldErrors(String field);

  /** Returns the first error of any field. */
  default @Nullable FieldError getFieldError() {
    List<FieldError> errors = getFieldErrors();
    return errors.isEmpty() ? null : errors.get(0);
  }

  /** Returns the first error of a field. */
  default @Nullable FieldError getFieldError(String field) {
    List<FieldError> errors = getFieldErrors(field);
    return errors.isEmpty() ? null : errors.get(0);
  }

  /**
   * Returns what a form should show for a field: the input that could not be bound, or else the
   * value, as text if an editor, formatter or converter can print it.
   */
  @Nullable Object getFieldValue(String field);

  /** Returns the field's type, or null if there is no such field. */
  @Nullable Class<?> getFieldType(String field);
}
