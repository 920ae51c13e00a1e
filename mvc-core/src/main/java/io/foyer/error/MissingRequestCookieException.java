package io.foyer.error;

import io.foyer.core.MethodParameter;
import io.foyer.http.HttpStatus;

/** A required cookie is absent: 400. */
public class MissingRequestCookieException extends MissingRequestValueException {
  private final String name;
  private final transient MethodParameter parameter;

  public MissingRequestCookieException(String name, MethodParameter parameter) {
    this(name, parameter, false);
  }

  public MissingRequestCookieException(
      String name, MethodParameter parameter, boolean missingAfterConversion) {
    super(
        HttpStatus.BAD_REQUEST,
        "cookie",
        "cookie",
        name,
        parameter.getParameterType().getSimpleName(),
        missingAfterConversion);
    this.name = name;
    this.parameter = parameter;
  }

  public final String getCookieName() {
    return name;
  }

  public final MethodParameter getParameter() {
    return parameter;
  }
}
