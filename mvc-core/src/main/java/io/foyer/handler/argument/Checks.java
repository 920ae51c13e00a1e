package io.foyer.handler.argument;

import io.foyer.bind.WebDataBinder;
import io.foyer.bind.internal.BindingPlan;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Mistake;
import io.foyer.handler.call.Call;
import io.foyer.handler.call.Setting;
import io.foyer.validation.MethodArgumentNotValidException;
import io.foyer.validation.internal.MethodConstraints;
import io.foyer.validation.internal.Validations;
import org.jspecify.annotations.Nullable;

/** What happens to an object once it is bound or read: its validation, and where errors go. */
final class Checks {
  final String objectName;
  private final MethodParameter parameter;
  private final Object @Nullable [] groups;
  private final boolean coveredByMethod;
  private final boolean handlerTakesErrors;

  Checks(
      MethodParameter parameter,
      String objectName,
      Setting setting,
      @Nullable MethodConstraints constraints,
      boolean handlerTakesErrors) {
    this.parameter = parameter;
    this.objectName = objectName;
    this.groups = parameter.hasParameterAnnotations() ? Validations.groups(parameter) : null;
    this.coveredByMethod = constraints != null && constraints.covers(parameter);
    this.handlerTakesErrors = handlerTakesErrors;
    if (groups != null
        && setting.toolkit().validator() == null
        && !setting.binders().customizes(objectName)) {
      throw Mistake.omission(unvalidated());
    }
  }

  /** Whether there is anything to do for an object that was bound without an error. */
  boolean areNeeded() {
    return groups != null || handlerTakesErrors;
  }

  /** Validates, then throws the errors, unless the handler takes them as a parameter. */
  void run(WebDataBinder binder, Call call) throws MethodArgumentNotValidException {
    if (groups != null && coveredByMethod) {
      BindingPlan.validateOthers(binder, groups);
    } else if (groups != null) {
      if (binder.getTarget() != null
          && binder.getValidators().isEmpty()
          && !Validations.isProviderPresent()) {
        throw new IllegalStateException(parameter.getExecutable().getName() + ": " + unvalidated());
      }
      binder.validate(groups);
    }
    call.lastResult(binder.getBindingResult());
    if (!handlerTakesErrors && binder.getBindingResult().hasErrors()) {
      throw new MethodArgumentNotValidException(parameter, binder.getBindingResult());
    }
  }

  private String unvalidated() {
    return Arguments.describe(parameter)
        + " asks for validation with @Valid or @Validated. "
        + Validations.NO_PROVIDER;
  }
}
