package io.foyer.validation.internal;

import io.foyer.annotation.Validated;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Mistake;
import io.foyer.validation.Errors;
import io.foyer.validation.HandlerMethodValidationException;
import io.foyer.validation.SmartValidator;
import io.foyer.validation.Validator;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks the constraints on one handler's parameters and result.
 *
 * <p>This class loads no Jakarta type until it checks something; {@link MethodViolations} does
 * that.
 */
public final class MethodConstraints {

  private final Method method;
  private final Class<?> controllerClass;
  private final SmartValidator validator;
  private final boolean jakartaStyle;
  private final boolean forParameters;
  private final boolean forResult;
  private final Class<?>[] groups;

  private MethodConstraints(Method method, Class<?> controllerClass, SmartValidator validator) {
    this.method = method;
    this.controllerClass = controllerClass;
    this.validator = validator;
    Validated onClass = Annotations.find(controllerClass, Validated.class);
    Validated onMethod = Annotations.find(method, controllerClass, Validated.class);
    this.jakartaStyle = onClass != null;
    this.groups =
        onMethod != null ? onMethod.value() : onClass != null ? onClass.value() : new Class<?>[0];
    this.forParameters = Validations.constrainsParameters(method, controllerClass);
    this.forResult = Validations.constrainsResult(method, controllerClass);
  }

  /**
   * The check for a handler, or null if it needs none.
   *
   * @param validator the application's validator; one that is not Jakarta's gives way to the
   *     default
   * @throws Mistake if the handler has constraints and nothing can check them
   */
  public static @Nullable MethodConstraints of(
      Method method, Class<?> controllerClass, @Nullable Validator validator) {
    if (!Validations.isConstrained(method, controllerClass)) {
      return null;
    } else if (!Validations.isProviderPresent()) {
      throw Mistake.omission("it has constraints, but " + Validations.NO_PROVIDER);
    }
    return new MethodConstraints(
        method,
        controllerClass,
        isJakarta(validator)
            ? (SmartValidator) Objects.requireNonNull(validator)
            : new LazyValidator(null));
  }

  /**
   * Whether a validator checks Jakarta constraints, so that running it as well would repeat errors.
   */
  public static boolean isJakarta(@Nullable Validator validator) {
    return validator instanceof LazyValidator || MethodViolations.unwrap(validator) != null;
  }

  /** Whether {@link #checkArguments} validates this parameter, so that its binder must not. */
  public boolean covers(MethodParameter parameter) {
    return forParameters
        && Validations.hasValid(parameter)
        && (!jakartaStyle || Validations.holdsElements(parameter.getParameterType()));
  }

  /**
   * Checks the arguments. Errors inside an argument go to the {@link Errors} that follows it; if
   * there are others, this throws.
   *
   * @throws HandlerMethodValidationException or, if the controller has {@code @Validated},
   *     Jakarta's {@code ConstraintViolationException}
   */
  public void checkArguments(Object controller, @Nullable Object[] arguments) {
    if (forParameters) {
      new MethodViolations(this, controller, arguments).checkArguments();
    }
  }

  /** Checks what the handler returned, and throws as {@link #checkArguments} does. */
  public void checkResult(Object controller, @Nullable Object value) {
    if (forResult) {
      new MethodViolations(this, controller, new Object[0]).checkResult(value);
    }
  }

  Method method() {
    return method;
  }

  MethodParameter parameter(int index) {
    return new MethodParameter(method, index).withContainingClass(controllerClass);
  }

  Class<?> controllerClass() {
    return controllerClass;
  }

  SmartValidator validator() {
    return validator;
  }

  boolean isJakartaStyle() {
    return jakartaStyle;
  }

  Class<?>[] groups() {
    return groups;
  }
}
