package io.foyer.validation;

import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import io.foyer.message.MessageSourceResolvable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Constraints on a handler's parameters are broken, which is a 400, or on its result, a 500. */
public class HandlerMethodValidationException extends ResponseStatusException {

  private static final long serialVersionUID = 1L;

  private final transient Object target;
  private final transient Method method;
  private final transient List<ParameterValidationResult> results;
  private final transient List<MessageSourceResolvable> crossParameter;

  public HandlerMethodValidationException(
      Object target,
      Method method,
      List<ParameterValidationResult> results,
      List<MessageSourceResolvable> crossParameter) {
    super(
        concernsResult(results) ? HttpStatus.INTERNAL_SERVER_ERROR : HttpStatus.BAD_REQUEST,
        "Validation failure");
    this.target = target;
    this.method = method;
    this.results = List.copyOf(results);
    this.crossParameter = List.copyOf(crossParameter);
  }

  private static boolean concernsResult(List<ParameterValidationResult> results) {
    return !results.isEmpty() && results.get(0).getMethodParameter().getParameterIndex() < 0;
  }

  /** Returns the controller. */
  public Object getTarget() {
    return target;
  }

  public Method getMethod() {
    return method;
  }

  public boolean isForReturnValue() {
    return concernsResult(results);
  }

  /** Returns a result for each argument or element with errors, in the order of the parameters. */
  public List<ParameterValidationResult> getParameterValidationResults() {
    return results;
  }

  /**
   * Returns the same as {@link #getParameterValidationResults}, which replaced it in Spring 6.2.
   */
  public List<ParameterValidationResult> getAllValidationResults() {
    return results;
  }

  /** Returns the results for constraints that stand on the parameters themselves. */
  public List<ParameterValidationResult> getValueResults() {
    return results.stream().filter(result -> !(result instanceof ParameterErrors)).toList();
  }

  /** Returns the results for constraints inside {@code @Valid} arguments. */
  public List<ParameterErrors> getBeanResults() {
    return results.stream()
        .filter(ParameterErrors.class::isInstance)
        .map(ParameterErrors.class::cast)
        .toList();
  }

  /** Returns the errors of constraints that span several parameters. */
  public List<MessageSourceResolvable> getCrossParameterValidationResults() {
    return crossParameter;
  }

  public List<? extends MessageSourceResolvable> getAllErrors() {
    List<MessageSourceResolvable> all = new ArrayList<>();
    for (ParameterValidationResult result : results) {
      all.addAll(result.getResolvableErrors());
    }
    all.addAll(crossParameter);
    return all;
  }

  /** Returns one text with the default messages of all errors. */
  @Override
  public Object[] getDetailMessageArguments() {
    return new Object[] {MethodArgumentNotValidException.summary(getAllErrors())};
  }
}
