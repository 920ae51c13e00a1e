package io.foyer.error;

import io.foyer.core.MethodParameter;
import io.foyer.http.HttpStatus;

/** A required header is absent: 400. */
public class MissingRequestHeaderException extends MissingRequestValueException {
  private final String name;
  private final transient MethodParameter parameter;

  public MissingRequestHeaderException(String name, MethodParameter parameter) {
    this(name, parameter, false);
  }

  public MissingRequestHeaderException(
      String name, MethodParameter parameter, boolean missingAfterConversion) {
    super(
        HttpStatus.BAD_REQUEST,
        "request header",
        "header",
        name,
        parameter.getParameterType().getSimpleName(),
        missingAfterConversion);
    this.name = name;
    this.parameter = parameter;
  }

  public final String getHeaderName() {
    return name;
  }

  public final MethodParameter getParameter() {
    return parameter;
  }
}
