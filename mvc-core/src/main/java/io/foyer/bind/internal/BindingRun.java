package io.foyer.bind.internal;

import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.TypeMismatchException;
import io.foyer.convert.internal.Containers;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.message.DefaultMessageSourceResolvable;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.BindingResult;
import io.foyer.validation.FieldError;
import io.foyer.validation.ObjectError;
import io.foyer.validation.internal.BeanShape;
import io.foyer.validation.internal.BoundObject;
import io.foyer.validation.internal.PropertyPath;
import io.foyer.validation.internal.PropertyPath.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One binding of values to one object: its stages, its errors and its budget. */
public final class BindingRun {

  final BoundObject bound;
  final FieldRules rules;
  final BindingResult result;

  /** What is still to be bound, in the order of the paths, so that a list precedes its elements. */
  final TreeMap<String, Object> values = new TreeMap<>();

  private final Settings settings;
  private long created;

  public BindingRun(BeanPropertyBindingResult result, FieldRules rules, Settings settings) {
    this.bound = Facets.get(result, BoundObject.class);
    this.rules = rules;
    this.result = result;
    this.settings = settings;
  }

  public void bind(Map<String, ?> sent) {
    values.putAll(rules.normalize(sent));
    checkRequired();
    if (bound.target() == null) {
      bound.setTarget(
          new Construction(this, false).create(BindingConstructor.of(bound.targetType()), "", 0));
    }
    Object target = bound.target();
    while (target != null && !values.isEmpty()) {
      String path = values.firstKey();
      write(target, path, values.get(path));
      values.remove(path);
    }
  }

  private void checkRequired() {
    for (String field : rules.required) {
      Object value = values.get(field);
      boolean blank =
          value instanceof String[] texts
              ? String.join("", texts).isBlank()
              : value instanceof String text && text.isBlank();
      if (value == null || blank) {
        values.remove(field);
        reject(field, "", "required", "Field '" + field + "' is required", null);
      }
    }
  }

  private void write(Object target, String path, @Nullable Object value) {
    List<Step> steps = PropertyPath.parse(path);
    if (steps == null
        || BeanShape.of(target.getClass()).findBindable(steps.get(0).text(), bound.isDirect())
            == null) {
      return;
    }
    checkDepth(steps.size());
    String canonical = bound.locate(steps, true).path();
    if (admits(canonical, true) && admits(path, false)) {
      new PathWriter(this, steps, canonical, value).write(target);
    }
  }

  /** Applies the field filters, and notes a field that they keep out. */
  boolean admits(String path, boolean mustBeAllowed) {
    boolean admitted = !rules.isDisallowed(path) && (!mustBeAllowed || rules.isAllowed(path));
    if (!admitted) {
      result.recordSuppressedField(path);
    }
    return admitted;
  }

  /** Converts a value; a marker gives what the type has for "nothing chosen". */
  @Nullable Object convert(@Nullable Object value, TypeDescriptor type, @Nullable String path) {
    if (value != FieldRules.MARKED) {
      Object converted = bound.convert(value, type, path);
      count(
          converted instanceof Collection<?> items
              ? items.size()
              : converted instanceof Object[] array ? array.length : 0);
      return converted;
    } else if (type.isArray() || type.isCollection()) {
      return Containers.collect(new ArrayList<>(), type);
    }
    return type.isMap()
        ? Containers.newMap(type)
        : bound.convert(type.getObjectType() == Boolean.class ? Boolean.FALSE : null, type, path);
  }

  /** The value as a form should show it again. */
  static @Nullable Object asSent(@Nullable Object value) {
    return value instanceof String[] texts
        ? String.join(",", texts)
        : value == FieldRules.MARKED ? null : value;
  }

  void reject(
      String field,
      @Nullable Object value,
      String code,
      String message,
      @Nullable Exception cause) {
    String name = result.getObjectName();
    ObjectError error;
    if (field.isEmpty()) {
      error = new ObjectError(name, result.resolveMessageCodes(code), null, message);
    } else {
      Object[] arguments = {
        new DefaultMessageSourceResolvable(new String[] {name + "." + field, field}, field)
      };
      error =
          new FieldError(name, field, asSent(value), true, codes(code, field), arguments, message);
    }
    error.wrap(cause != null ? cause : new IllegalArgumentException(message));
    result.addError(error);
  }

  private String[] codes(String code, String field) {
    try {
      return result.resolveMessageCodes(code, field);
    } catch (RuntimeException getterFailed) {
      return result.resolveMessageCodes(code);
    }
  }

  void mismatch(String field, @Nullable Object value, RuntimeException cause) {
    reject(
        field, value, TypeMismatchException.ERROR_CODE, String.valueOf(cause.getMessage()), cause);
  }

  void checkDepth(int depth) {
    check(Limit.BINDING_DEPTH, depth, settings.limit(Limit.BINDING_DEPTH));
  }

  /** Accounts for a list or array that is to grow from a size until it has the index. */
  void grow(int size, int index) {
    check(
        Limit.BINDING_INDEX,
        index + 1L,
        rules.growLimit >= 0 ? rules.growLimit : settings.limit(Limit.BINDING_INDEX));
    count(index + 1L - size);
  }

  /** Accounts for objects that are about to be created. */
  void count(long objects) {
    created += objects;
    check(Limit.BINDING_GROWTH, created, settings.limit(Limit.BINDING_GROWTH));
  }

  private static void check(Limit limit, long amount, long max) {
    if (amount > max) {
      throw new LimitExceededException(limit, max);
    }
  }
}
