package io.foyer.error;

import io.foyer.core.MethodParameter;
import io.foyer.http.HttpStatus;

/** A required matrix variable is absent: 400. */
public class MissingMatrixVariableException extends MissingRequestValueException {
  private final String name;
  private final transient MethodParameter parameter;

  public MissingMatrixVariableException(String name, MethodParameter parameter) {
    this(name, parameter, false);
  }

  public MissingMatrixVariableException(
      String name, MethodParameter parameter, boolean missingAfterConversion) {
    super(
        HttpStatus.BAD_REQUEST,
        "matrix variable",
        "path parameter",
        name,
        parameter.getParameterType().getSimpleName(),
        missingAfterConversion);
    this.name = name;
    this.parameter = parameter;
  }

  public final String getVariableName() {
    return name;
  }

  public final MethodParameter getParameter() {
    return parameter;
  }
}
