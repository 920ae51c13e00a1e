package io.foyer.validation;

import java.beans.PropertyEditor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@link BindingResult} with errors, thrown. It answers as that result does. */
public class BindException extends Exception implements BindingResult {

  private static final long serialVersionUID = 1L;

  private final BindingResult result;

  public BindException(BindingResult bindingResult) {
    this.result = bindingResult;
  }

  /** Creates an exception with a new, empty result. */
  public BindException(Object target, String objectName) {
    this(new BeanPropertyBindingResult(target, objectName));
  }

  public final BindingResult getBindingResult() {
    return result;
  }

  @Override
  public String getMessage() {
    return result.toString();
  }

  @Override
  public String getObjectName() {
    return result.getObjectName();
  }

  @Override
  public void setNestedPath(String nestedPath) {
    result.setNestedPath(nestedPath);
  }

  @Override
  public String getNestedPath() {
    return result.getNestedPath();
  }

  @Override
  public void pushNestedPath(String subPath) {
    result.pushNestedPath(subPath);
  }

  @Override
  public void popNestedPath() {
    result.popNestedPath();
  }

  @Override
  public void reject(
      String errorCode, Object @Nullable [] errorArgs, @Nullable String defaultMessage) {
    result.reject(errorCode, errorArgs, defaultMessage);
  }

  @Override
  public void rejectValue(
      @Nullable String field,
      String errorCode,
      Object @Nullable [] errorArgs,
      @Nullable String defaultMessage) {
    result.rejectValue(field, errorCode, errorArgs, defaultMessage);
  }

  @Override
  public void addAllErrors(Errors errors) {
    result.addAllErrors(errors);
  }

  @Override
  public List<ObjectError> getAllErrors() {
    return result.getAllErrors();
  }

  @Override
  public List<ObjectError> getGlobalErrors() {
    return result.getGlobalErrors();
  }

  @Override
  public List<FieldError> getFieldErrors() {
    return result.getFieldErrors();
  }

  @Override
  public List<FieldError> getFieldErrors(String field) {
    return result.getFieldErrors(field);
  }

  @Override
  public @Nullable Object getFieldValue(String field) {
    return result.getFieldValue(field);
  }

  @Override
  public @Nullable Class<?> getFieldType(String field) {
    return result.getFieldType(field);
  }

  @Override
  public @Nullable Object getTarget() {
    return result.getTarget();
  }

  @Override
  public Map<String, Object> getModel() {
    return result.getModel();
  }

  @Override
  public @Nullable Object getRawFieldValue(String field) {
    return result.getRawFieldValue(field);
  }

  @Override
  public @Nullable PropertyEditor findEditor(@Nullable String field, @Nullable Class<?> valueType) {
    return result.findEditor(field, valueType);
  }

  @Override
  public String[] resolveMessageCodes(String errorCode) {
    return result.resolveMessageCodes(errorCode);
  }

  @Override
  public String[] resolveMessageCodes(String errorCode, String field) {
    return result.resolveMessageCodes(errorCode, field);
  }

  @Override
  public void addError(ObjectError error) {
    result.addError(error);
  }

  @Override
  public void recordFieldValue(String field, Class<?> type, @Nullable Object value) {
    result.recordFieldValue(field, type, value);
  }

  @Override
  public void recordSuppressedField(String field) {
    result.recordSuppressedField(field);
  }

  @Override
  public String[] getSuppressedFields() {
    return result.getSuppressedFields();
  }
}
