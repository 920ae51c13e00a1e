package io.foyer.error;

import io.foyer.core.MethodParameter;
import io.foyer.http.HttpStatus;

/**
 * A required path variable has no value: 400 if its text stood for null, and 500 if the matched
 * pattern does not have it, which is the application's fault.
 */
public class MissingPathVariableException extends MissingRequestValueException {
  private final String name;
  private final transient MethodParameter parameter;

  public MissingPathVariableException(String name, MethodParameter parameter) {
    this(name, parameter, false);
  }

  public MissingPathVariableException(
      String name, MethodParameter parameter, boolean missingAfterConversion) {
    super(
        missingAfterConversion ? HttpStatus.BAD_REQUEST : HttpStatus.INTERNAL_SERVER_ERROR,
        "URI template variable",
        "path variable",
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
