package io.foyer.validation;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reason to reject the value of one field. */
public class FieldError extends ObjectError {

  private static final long serialVersionUID = 1L;

  private final String field;
  private final @Nullable Object rejectedValue;
  private final boolean bindingFailure;

  public FieldError(String objectName, String field, String defaultMessage) {
    this(objectName, field, null, false, null, null, defaultMessage);
  }

  public FieldError(
      String objectName,
      String field,
      @Nullable Object rejectedValue,
      boolean bindingFailure,
      String @Nullable [] codes,
      Object @Nullable [] arguments,
      @Nullable String defaultMessage) {
    super(objectName, codes, arguments, defaultMessage);
    this.field = field;
    this.rejectedValue = rejectedValue;
    this.bindingFailure = bindingFailure;
  }

  /** Returns the field's whole path, such as {@code lines[0].quantity}. */
  public String getField() {
    return field;
  }

  /** Returns the input as it was sent if binding failed, and otherwise the field's value. */
  public @Nullable Object getRejectedValue() {
    return rejectedValue;
  }

  /** Returns whether the input never reached the field, as opposed to failing validation there. */
  public boolean isBindingFailure() {
    return bindingFailure;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldError that
        && super.equals(that)
        && field.equals(that.field)
        && Objects.deepEquals(rejectedValue, that.rejectedValue)
        && bindingFailure == that.bindingFailure;
  }

  @Override
  public int hashCode() {
    return 31 * super.hashCode() + field.hashCode();
  }

  @Override
  public String toString() {
    Object shown = rejectedValue instanceof Object[] array ? Arrays.toString(array) : rejectedValue;
    return "Field error in object '"
        + getObjectName()
        + "' on field '"
        + field
        + "': rejected value ["
        + shown
        + "]; "
        + resolvableToString();
  }
}
