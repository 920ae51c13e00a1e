package io.foyer.validation.internal;

import io.foyer.annotation.ModelAttribute;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Types;
import io.foyer.message.MessageSourceResolvable;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.DefaultMessageCodesResolver;
import io.foyer.validation.Errors;
import io.foyer.validation.HandlerMethodValidationException;
import io.foyer.validation.ObjectError;
import io.foyer.validation.ParameterErrors;
import io.foyer.validation.ParameterValidationResult;
import io.foyer.validation.SmartValidator;
import io.foyer.validation.Validator;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.executable.ExecutableValidator;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One check of one handler call: sorts the provider's violations by parameter, and reports them.
 */
final class MethodViolations {

  /** What a group of violations is about: a parameter or one element of it, as value or as bean. */
  private record Subject(
      int parameter, @Nullable Integer index, @Nullable Object key, boolean bean) {}

  private final MethodConstraints plan;
  private final Object controller;
  private final @Nullable Object[] arguments;
  private final ExecutableValidator provider;
  private final String qualifiedName;

  MethodViolations(MethodConstraints plan, Object controller, @Nullable Object[] arguments) {
    this.plan = plan;
    this.controller = controller;
    this.arguments = arguments;
    this.provider = Objects.requireNonNull(unwrap(plan.validator())).forExecutables();
    this.qualifiedName = shortName(plan.controllerClass()) + "#" + plan.method().getName();
  }

  static jakarta.validation.@Nullable Validator unwrap(@Nullable Validator validator) {
    return validator instanceof SmartValidator smart
        ? smart.unwrap(jakarta.validation.Validator.class)
        : null;
  }

  void checkArguments() {
    report(
        Violations.bounded(
            () -> provider.validateParameters(controller, plan.method(), arguments, plan.groups())),
        null);
  }

  void checkResult(@Nullable Object value) {
    report(provider.validateReturnValue(controller, plan.method(), value, plan.groups()), value);
  }

  private void report(Set<ConstraintViolation<Object>> violations, @Nullable Object returned) {
    if (violations.isEmpty()) {
      return;
    }
    Map<Subject, List<ConstraintViolation<?>>> bySubject = new LinkedHashMap<>();
    List<MessageSourceResolvable> crossParameter = new ArrayList<>();
    Set<ConstraintViolation<?>> unreported = new LinkedHashSet<>();
    for (ConstraintViolation<?> violation : Violations.sorted(violations)) {
      Subject subject = subject(Violations.nodes(violation));
      if (subject == null) {
        crossParameter.add(error(violation, null));
      } else if (subject.bean
          && subject.parameter >= 0
          && isLeftToBinder(plan.parameter(subject.parameter))) {
        continue;
      } else {
        bySubject.computeIfAbsent(subject, key -> new ArrayList<>()).add(violation);
      }
      unreported.add(violation);
    }
    if (plan.isJakartaStyle() && !unreported.isEmpty()) {
      throw new ConstraintViolationException(unreported);
    }
    List<ParameterValidationResult> results = new ArrayList<>();
    boolean allTaken = crossParameter.isEmpty();
    for (Map.Entry<Subject, List<ConstraintViolation<?>>> entry : bySubject.entrySet()) {
      results.add(result(entry.getKey(), entry.getValue(), returned));
      allTaken &= errorsAfter(entry.getKey()) != null;
    }
    if (!allTaken) {
      results.sort(
          Comparator.comparingInt(result -> result.getMethodParameter().getParameterIndex()));
      throw new HandlerMethodValidationException(
          controller, plan.method(), results, crossParameter);
    }
  }

  private boolean isLeftToBinder(MethodParameter parameter) {
    return Validations.hasValid(parameter) && !plan.covers(parameter);
  }

  /** The first node is the method, the second the parameter, and any others lead inside it. */
  private static @Nullable Subject subject(List<Path.Node> nodes) {
    Path.Node second = nodes.get(1);
    if (second.getKind() == ElementKind.CROSS_PARAMETER) {
      return null;
    }
    int parameter =
        second.getKind() == ElementKind.PARAMETER
            ? second.as(Path.ParameterNode.class).getParameterIndex()
            : -1;
    if (nodes.size() == 2) {
      return new Subject(parameter, null, null, false);
    }
    Path.Node inner = nodes.get(2);
    return new Subject(
        parameter,
        inner.getIndex(),
        inner.getKey(),
        nodes.get(nodes.size() - 1).getKind() != ElementKind.CONTAINER_ELEMENT
            || inner.getKind() == ElementKind.PROPERTY);
  }

  private @Nullable Errors errorsAfter(Subject subject) {
    int next = subject.parameter + 1;
    return subject.bean && next < arguments.length && arguments[next] instanceof Errors errors
        ? errors
        : null;
  }

  private ParameterValidationResult result(
      Subject subject, List<ConstraintViolation<?>> violations, @Nullable Object returned) {
    MethodParameter parameter = plan.parameter(subject.parameter);
    if (!subject.bean) {
      List<MessageSourceResolvable> errors = new ArrayList<>();
      violations.forEach(violation -> errors.add(error(violation, parameter)));
      return new ParameterValidationResult(
          parameter, violations.get(0).getInvalidValue(), errors, subject.index, subject.key);
    }
    Object bean = subject.parameter < 0 ? returned : arguments[subject.parameter];
    if (bean != null && subject.index != null) {
      bean = BoundObject.item(bean, subject.index);
    } else if (bean instanceof Map<?, ?> map && subject.key != null) {
      bean = map.get(subject.key);
    }
    Errors taker = errorsAfter(subject);
    Errors errors =
        new BeanPropertyBindingResult(
            bean, taker != null ? taker.getObjectName() : objectName(parameter));
    boolean whole = subject.index == null && subject.key == null;
    for (ConstraintViolation<?> violation : violations) {
      List<Path.Node> nodes = Violations.nodes(violation);
      Violations.add(
          violation, nodes.subList(2, nodes.size()), taker != null && whole ? taker : errors);
    }
    if (taker != null && !whole) {
      taker.addAllErrors(errors);
    }
    return new ParameterErrors(
        parameter, bean, taker != null && whole ? taker : errors, subject.index, subject.key);
  }

  private MessageSourceResolvable error(
      ConstraintViolation<?> violation, @Nullable MethodParameter parameter) {
    String name = parameter == null ? "" : Objects.toString(parameter.getParameterName(), "");
    Class<?> type = parameter == null ? null : parameter.getParameterType();
    String[] codes =
        new DefaultMessageCodesResolver()
            .resolveMessageCodes(Violations.code(violation), qualifiedName, name, type);
    ObjectError error =
        new ObjectError(
            name,
            codes,
            Violations.arguments(violation, qualifiedName + "." + name, name),
            violation.getMessage());
    error.wrap(violation);
    return error;
  }

  private static String objectName(MethodParameter parameter) {
    ModelAttribute named = parameter.getParameterAnnotation(ModelAttribute.class);
    if (named != null && !named.value().isEmpty()) {
      return named.value();
    }
    Type element = Types.component(parameter.getGenericParameterType());
    return element == null
        ? shortName(parameter.getParameterType())
        : shortName(Types.raw(element)) + "List";
  }

  private static String shortName(Class<?> type) {
    String name = type.getSimpleName();
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
