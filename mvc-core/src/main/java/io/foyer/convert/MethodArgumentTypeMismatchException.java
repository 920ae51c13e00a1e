package io.foyer.convert;

import io.foyer.core.MethodParameter;
import org.jspecify.annotations.Nullable;

/** A request parameter, path variable, header or cookie does not fit a handler's parameter. */
public class MethodArgumentTypeMismatchException extends TypeMismatchException {

  private static final long serialVersionUID = 1L;

  private final String name;
  private final transient MethodParameter parameter;

  public MethodArgumentTypeMismatchException(
      @Nullable Object value,
      @Nullable Class<?> requiredType,
      String name,
      MethodParameter parameter,
      @Nullable Throwable cause) {
    super(value, requiredType, cause);
    this.name = name;
    this.parameter = parameter;
  }

  @Override
  public String getMessage() {
    return "Method parameter '" + name + "': " + super.getMessage();
  }

  /** Returns the value's name in the request. */
  public String getName() {
    return name;
  }

  @Override
  public String getPropertyName() {
    return name;
  }

  public MethodParameter getParameter() {
    return parameter;
  }
}
