package io.foyer.validation;

import io.foyer.core.MethodParameter;
import io.foyer.http.ErrorResponse;
import io.foyer.http.HttpStatus;
import io.foyer.http.HttpStatusCode;
import io.foyer.http.ProblemDetail;
import io.foyer.message.MessageSourceResolvable;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** A handler's argument has errors, and no {@link BindingResult} follows it. It is a 400. */
public class MethodArgumentNotValidException extends BindException implements ErrorResponse {

  private static final long serialVersionUID = 1L;

  private final transient MethodParameter parameter;
  private final ProblemDetail body =
      ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "Invalid request content.");

  public MethodArgumentNotValidException(MethodParameter parameter, BindingResult bindingResult) {
    super(bindingResult);
    this.parameter = parameter;
  }

  public MethodParameter getParameter() {
    return parameter;
  }

  @Override
  public HttpStatusCode getStatusCode() {
    return HttpStatus.BAD_REQUEST;
  }

  @Override
  public ProblemDetail getBody() {
    return body;
  }

  /**
   * Returns two texts: the default messages of the global errors, and those of the field errors.
   */
  @Override
  public Object[] getDetailMessageArguments() {
    return new Object[] {summary(getGlobalErrors()), summary(getFieldErrors())};
  }

  static String summary(List<? extends MessageSourceResolvable> errors) {
    StringJoiner text = new StringJoiner(", and ");
    for (MessageSourceResolvable error : errors) {
      text.add(
          (error instanceof FieldError field ? field.getField() + ": " : "")
              + Objects.toString(error.getDefaultMessage(), ""));
    }
    return text.toString();
  }

  @Override
  public String getMessage() {
    StringBuilder text =
        new StringBuilder(
            "Validation failed for argument [" + parameter.getParameterIndex() + "] in ");
    text.append(parameter.getExecutable().toGenericString());
    text.append(getErrorCount() > 1 ? " with " + getErrorCount() + " errors: " : ": ");
    for (ObjectError error : getAllErrors()) {
      text.append('[').append(error).append("] ");
    }
    return text.toString();
  }
}
