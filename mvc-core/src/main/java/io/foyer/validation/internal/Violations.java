package io.foyer.validation.internal;

import io.foyer.core.internal.CurrentRequest;
import io.foyer.core.internal.Limit;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.message.DefaultMessageSourceResolvable;
import io.foyer.validation.BindingResult;
import io.foyer.validation.Errors;
import io.foyer.validation.FieldError;
import io.foyer.validation.ObjectError;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Turns Jakarta's violations into errors with Spring's codes and arguments. */
public final class Violations {

  private static final Set<String> NOT_ARGUMENTS = Set.of("message", "groups", "payload");

  /** How many violations the provider has found so far in the bounded validation on this thread. */
  private static final ThreadLocal<long[]> FOUND = new ThreadLocal<>();

  private Violations() {}

  /**
   * Runs a provider on a request's data, and stops it at the limit. Three bytes of JSON can break a
   * constraint, and each violation takes kilobytes of heap.
   */
  public static <T> T bounded(Supplier<T> validation) {
    if (CurrentRequest.get() == null || FOUND.get() != null) {
      return validation.get();
    }
    long[] found = {0};
    FOUND.set(found);
    try {
      return validation.get();
    } catch (RuntimeException wrappedByProvider) {
      LimitExceededException.check(Limit.VIOLATIONS, found[0]);
      throw wrappedByProvider;
    } finally {
      FOUND.remove();
    }
  }

  /** Counts a violation, at the one moment when a provider tells of it: to have it worded. */
  public static void count() {
    long[] found = FOUND.get();
    if (found != null) {
      LimitExceededException.check(Limit.VIOLATIONS, ++found[0]);
    }
  }

  /** The violations by path and message: providers return them in an order that changes. */
  public static List<ConstraintViolation<?>> sorted(
      Set<? extends ConstraintViolation<?>> violations) {
    List<ConstraintViolation<?>> sorted = new ArrayList<>(violations);
    sorted.sort(
        Comparator.comparing(
            violation -> violation.getPropertyPath() + " " + violation.getMessage()));
    return sorted;
  }

  public static List<Path.Node> nodes(ConstraintViolation<?> violation) {
    List<Path.Node> nodes = new ArrayList<>();
    violation.getPropertyPath().forEach(nodes::add);
    return nodes;
  }

  /** Adds a violation at the field that the nodes lead to, unless that field failed to bind. */
  @SuppressWarnings("ReferenceEquality")
  public static void add(ConstraintViolation<?> violation, List<Path.Node> nodes, Errors errors) {
    String field = field(nodes);
    FieldError earlier = errors.getFieldError(field);
    if (earlier != null && earlier.isBindingFailure()) {
      return;
    }
    String name = errors.getObjectName();
    String code = code(violation);
    Object[] arguments = arguments(violation, name + "." + field, field);
    if (!(errors instanceof BindingResult result)) {
      errors.rejectValue(field, code, arguments, violation.getMessage());
      return;
    }
    String path = result.getNestedPath() + field;
    ObjectError error;
    if (path.isEmpty()) {
      error =
          new ObjectError(
              name, result.resolveMessageCodes(code), arguments, violation.getMessage());
    } else {
      Object value = violation.getInvalidValue();
      // A constraint on a class that blames one of its fields still reports the whole bean.
      if (value == violation.getLeafBean() && result.getFieldType(field) != null) {
        value = result.getRawFieldValue(field);
      }
      path = field.isEmpty() ? path.substring(0, path.length() - 1) : path;
      error =
          new FieldError(
              name,
              path,
              value,
              false,
              result.resolveMessageCodes(code, field),
              arguments,
              violation.getMessage());
    }
    error.wrap(violation);
    result.addError(error);
  }

  private static String field(List<Path.Node> nodes) {
    StringBuilder field = new StringBuilder();
    for (Path.Node node : nodes) {
      if (node.isInIterable() && field.length() > 0) {
        field
            .append('[')
            .append(Objects.toString(node.getIndex() != null ? node.getIndex() : node.getKey(), ""))
            .append(']');
      }
      if (node.getName() != null && !node.getName().startsWith("<")) {
        field.append(field.length() > 0 ? "." : "").append(node.getName());
      }
    }
    return field.toString();
  }

  static String code(ConstraintViolation<?> violation) {
    return violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName();
  }

  static Object[] arguments(ConstraintViolation<?> violation, String qualifiedName, String name) {
    List<Object> arguments = new ArrayList<>();
    arguments.add(
        new DefaultMessageSourceResolvable(
            name.isEmpty()
                ? new String[] {qualifiedName.replaceFirst("\\.$", "")}
                : new String[] {qualifiedName, name},
            name));
    Map<String, Object> attributes =
        new TreeMap<>(violation.getConstraintDescriptor().getAttributes());
    attributes.keySet().removeAll(NOT_ARGUMENTS);
    arguments.addAll(attributes.values());
    return arguments.toArray();
  }
}
