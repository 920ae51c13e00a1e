package io.foyer.view;

import static java.util.Objects.requireNonNullElse;

import io.foyer.util.HtmlUtils;
import io.foyer.util.StringUtils;
import io.foyer.validation.BindingResult;
import io.foyer.validation.Errors;
import io.foyer.validation.ObjectError;
import java.beans.PropertyEditor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value and errors of one part of a form object. The path starts with the object's name: {@code
 * order.name} is a field, {@code order.lines*} all fields with that prefix, {@code order.*} all
 * errors, and {@code order} alone the errors that belong to no field.
 */
public class BindStatus {
  private final RequestContext context;
  private final String path;
  private final boolean htmlEscape;
  private final @Nullable String expression;
  private final Errors errors;
  private final List<? extends ObjectError> found;
  private @Nullable Object value;
  private @Nullable Object actualValue;
  private @Nullable Class<?> valueType;
  private @Nullable PropertyEditor editor;

  /**
   * Reads the state at the path.
   *
   * @param htmlEscape whether text values and messages are returned HTML-escaped
   * @throws IllegalStateException if the model has no such object
   */
  public BindStatus(RequestContext context, String path, boolean htmlEscape) {
    int dot = path.indexOf('.');
    this.context = context;
    this.path = path;
    this.htmlEscape = htmlEscape;
    this.expression = dot < 0 ? null : path.substring(dot + 1);
    this.errors = context.errorsOf(dot < 0 ? path : path.substring(0, dot));
    if (expression == null) {
      found = errors.getGlobalErrors();
    } else if (expression.endsWith("*")) {
      found = expression.equals("*") ? errors.getAllErrors() : errors.getFieldErrors(expression);
    } else {
      found = errors.getFieldErrors(expression);
      value = errors.getFieldValue(expression);
      valueType = errors.getFieldType(expression);
      actualValue =
          errors instanceof BindingResult result ? result.getRawFieldValue(expression) : value;
      editor = errors instanceof BindingResult result ? result.findEditor(expression, null) : null;
    }
  }

  public String getPath() {
    return path;
  }

  /**
   * The path without the object's name, which is the name of the form field; null for the object.
   */
  public @Nullable String getExpression() {
    return expression;
  }

  /** What the form should show: input that was rejected, or else the formatted value. */
  public @Nullable Object getValue() {
    return value instanceof String text ? escaped(text) : value;
  }

  /** {@link #getValue} as text, empty for null. */
  public String getDisplayValue() {
    return value instanceof Object[] values
        ? escaped(StringUtils.arrayToCommaDelimitedString(values))
        : value == null ? "" : escaped(value.toString());
  }

  /** The property's own value, neither formatted nor escaped. */
  public @Nullable Object getActualValue() {
    return actualValue;
  }

  public @Nullable Class<?> getValueType() {
    return valueType;
  }

  /** The field's editor or formatter, or null if it has none. */
  public @Nullable PropertyEditor getEditor() {
    return editor;
  }

  /** The editor or formatter for values of a class in this field, such as a list's elements. */
  public @Nullable PropertyEditor findEditor(Class<?> valueClass) {
    return errors instanceof BindingResult result
        ? result.findEditor(expression, valueClass)
        : null;
  }

  public boolean isError() {
    return !found.isEmpty();
  }

  /** All errors of the form object, not only those at the path. */
  public Errors getErrors() {
    return errors;
  }

  public String[] getErrorCodes() {
    String[] codes = new String[found.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = requireNonNullElse(found.get(i).getCode(), "");
    }
    return codes;
  }

  /** The code of the first error, or an empty string. */
  public String getErrorCode() {
    return isError() ? getErrorCodes()[0] : "";
  }

  /** The messages in the request's locale. */
  public String[] getErrorMessages() {
    String[] messages = new String[found.size()];
    for (int i = 0; i < messages.length; i++) {
      messages[i] =
          escaped(context.getMessageSource().getMessage(found.get(i), context.getLocale()));
    }
    return messages;
  }

  /** The message of the first error, or an empty string. */
  public String getErrorMessage() {
    return isError() ? getErrorMessages()[0] : "";
  }

  public String getErrorMessagesAsString(String delimiter) {
    return String.join(delimiter, getErrorMessages());
  }

  private String escaped(String text) {
    return htmlEscape ? HtmlUtils.htmlEscape(text) : text;
  }
}
