package io.foyer.error;

import io.foyer.core.MethodParameter;
import io.foyer.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** A required query or form parameter is absent: 400. */
public class MissingServletRequestParameterException extends MissingRequestValueException {
  private final String name;
  private final String type;
  private transient @Nullable MethodParameter parameter;

  public MissingServletRequestParameterException(String name, String type) {
    this(name, type, false);
  }

  public MissingServletRequestParameterException(
      String name, MethodParameter parameter, boolean missingAfterConversion) {
    this(name, parameter.getParameterType().getSimpleName(), missingAfterConversion);
    this.parameter = parameter;
  }

  private MissingServletRequestParameterException(
      String name, String type, boolean missingAfterConversion) {
    super(
        HttpStatus.BAD_REQUEST,
        "request parameter",
        "parameter",
        name,
        type,
        missingAfterConversion);
    this.name = name;
    this.type = type;
  }

  public final String getParameterName() {
    return name;
  }

  /** Returns the simple name of the Java type. */
  public final String getParameterType() {
    return type;
  }

  public @Nullable MethodParameter getMethodParameter() {
    return parameter;
  }
}
