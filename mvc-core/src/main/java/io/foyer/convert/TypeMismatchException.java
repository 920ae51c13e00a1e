package io.foyer.convert;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value does not fit the type of a property or parameter. Left unhandled, it is a 400. */
public class TypeMismatchException extends RuntimeException {

  /** The code of the field errors that such a failure becomes. */
  public static final String ERROR_CODE = "typeMismatch";

  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object value;
  private final @Nullable Class<?> requiredType;
  private final @Nullable String propertyName;

  public TypeMismatchException(@Nullable Object value, @Nullable Class<?> requiredType) {
    this(value, requiredType, null, null);
  }

  public TypeMismatchException(
      @Nullable Object value, @Nullable Class<?> requiredType, @Nullable Throwable cause) {
    this(value, requiredType, null, cause);
  }

  public TypeMismatchException(
      @Nullable Object value,
      @Nullable Class<?> requiredType,
      @Nullable String propertyName,
      @Nullable Throwable cause) {
    super(cause);
    this.value = value;
    this.requiredType = requiredType;
    this.propertyName = propertyName;
  }

  @Override
  public String getMessage() {
    return "Failed to convert "
        + (propertyName == null ? "" : "property ")
        + "value of type '"
        + (value == null ? null : value.getClass().getTypeName())
        + "'"
        + (requiredType == null ? "" : " to required type '" + requiredType.getTypeName() + "'")
        + (propertyName == null ? "" : " for property '" + propertyName + "'")
        + (getCause() == null ? "" : "; " + getCause().getMessage());
  }

  public @Nullable Object getValue() {
    return value;
  }

  public @Nullable Class<?> getRequiredType() {
    return requiredType;
  }

  public @Nullable String getPropertyName() {
    return propertyName;
  }

  public String getErrorCode() {
    return ERROR_CODE;
  }

  /** Returns the innermost cause, or null if there is no cause. */
  public @Nullable Throwable getRootCause() {
    Throwable root = getCause();
    while (root != null && root.getCause() != null) {
      root = root.getCause();
    }
    return root;
  }

  /** Returns the innermost cause, or this exception if there is no cause. */
  public Throwable getMostSpecificCause() {
    return Objects.requireNonNullElse(getRootCause(), this);
  }
}
