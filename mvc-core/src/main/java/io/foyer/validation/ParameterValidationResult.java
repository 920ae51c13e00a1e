package io.foyer.validation;

import io.foyer.core.MethodParameter;
import io.foyer.message.MessageSourceResolvable;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is wrong with one argument of a handler, with one element of it, or with its result. */
public class ParameterValidationResult {

  private final MethodParameter parameter;
  private final @Nullable Object argument;
  private final List<MessageSourceResolvable> errors;
  private final @Nullable Integer containerIndex;
  private final @Nullable Object containerKey;

  public ParameterValidationResult(
      MethodParameter parameter,
      @Nullable Object argument,
      Collection<? extends MessageSourceResolvable> errors,
      @Nullable Integer containerIndex,
      @Nullable Object containerKey) {
    this.parameter = parameter;
    this.argument = argument;
    this.errors = List.copyOf(errors);
    this.containerIndex = containerIndex;
    this.containerKey = containerKey;
  }

  public MethodParameter getMethodParameter() {
    return parameter;
  }

  /** Returns the argument, or the element of it that the errors belong to. */
  public @Nullable Object getArgument() {
    return argument;
  }

  public List<MessageSourceResolvable> getResolvableErrors() {
    return errors;
  }

  /** Returns the element's index, if the argument is a list or an array. */
  public @Nullable Integer getContainerIndex() {
    return containerIndex;
  }

  /** Returns the element's key, if the argument is a map. */
  public @Nullable Object getContainerKey() {
    return containerKey;
  }

  @Override
  public String toString() {
    return "Errors of " + parameter + ": " + errors;
  }
}
