package io.foyer.validation;

import java.beans.PropertyEditor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Errors} of an object that a request was bound to. A handler that declares one right
 * after the object is called even when there are errors.
 */
public interface BindingResult extends Errors {

  /** A result is in the model under this prefix followed by its object's name. */
  String MODEL_KEY_PREFIX = "io.foyer.validation.BindingResult.";

  /** Returns the object, or null if it could not be constructed. */
  @Nullable Object getTarget();

  /** Returns a new map with the object and this result, each under its name in the model. */
  Map<String, Object> getModel();

  /** Returns a field's value, neither formatted nor replaced by rejected input. */
  @Nullable Object getRawFieldValue(String field);

  /** Returns the editor or formatter that applies to a field or type, as an editor. */
  @Nullable PropertyEditor findEditor(@Nullable String field, @Nullable Class<?> valueType);

  /** Returns the message codes for an error of the whole object. */
  String[] resolveMessageCodes(String errorCode);

  /** Returns the message codes for an error of a field. */
  String[] resolveMessageCodes(String errorCode, String field);

  /** Adds an error as it is; its codes are not expanded. */
  void addError(ObjectError error);

  /** Keeps a field's value for forms to show, when there is no object to read it from. */
  void recordFieldValue(String field, Class<?> type, @Nullable Object value);

  /** Notes that the request had a field which the binder did not allow. */
  void recordSuppressedField(String field);

  /** Returns the fields of the request which the binder did not allow. */
  String[] getSuppressedFields();
}
