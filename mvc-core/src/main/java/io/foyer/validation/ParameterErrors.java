package io.foyer.validation;

import io.foyer.core.MethodParameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The errors inside a {@code @Valid} argument of a handler, or inside one element of it. */
public class ParameterErrors extends ParameterValidationResult {

  private final Errors errors;

  public ParameterErrors(
      MethodParameter parameter,
      @Nullable Object argument,
      Errors errors,
      @Nullable Integer containerIndex,
      @Nullable Object containerKey) {
    super(parameter, argument, errors.getAllErrors(), containerIndex, containerKey);
    this.errors = errors;
  }

  public String getObjectName() {
    return errors.getObjectName();
  }

  public List<ObjectError> getAllErrors() {
    return errors.getAllErrors();
  }

  public List<ObjectError> getGlobalErrors() {
    return errors.getGlobalErrors();
  }

  public List<FieldError> getFieldErrors() {
    return errors.getFieldErrors();
  }
}
