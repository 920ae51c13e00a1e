package io.foyer.bind.internal;

import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.TypeMismatchException;
import io.foyer.convert.internal.Containers;
import io.foyer.validation.internal.BoundObject;
import io.foyer.validation.internal.PropertyPath;
import io.foyer.validation.internal.PropertyPath.Step;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Creates objects through their constructors, using up the values that become arguments. */
final class Construction {

  private final BindingRun run;

  /** Whether the allowed fields apply to every constructor, and not only to those of records. */
  private final boolean strict;

  Construction(BindingRun run, boolean strict) {
    this.run = run;
    this.strict = strict;
  }

  /**
   * Creates the object at a path. Arguments that do not fit are reported and left at their
   * defaults, so that the form can be shown again.
   *
   * @return null if the constructor refused the arguments
   */
  @Nullable Object create(BindingConstructor creator, String path, int depth) {
    int errors = run.result.getErrorCount();
    @Nullable Object[] arguments = new Object[creator.names.length];
    for (int i = 0; i < arguments.length; i++) {
      TypeDescriptor type = creator.types[i];
      arguments[i] =
          argument(
              path.isEmpty() ? creator.names[i] : path + "." + creator.names[i],
              type,
              strict || creator.makesRecord(),
              depth + 1);
      if (arguments[i] == null && type.isPrimitive()) {
        arguments[i] = Array.get(Array.newInstance(type.getType(), 1), 0);
      } else if (type.getType() == Optional.class && !(arguments[i] instanceof Optional<?>)) {
        arguments[i] = Optional.ofNullable(arguments[i]);
      }
    }
    try {
      return creator.create(arguments);
    } catch (RuntimeException refusal) {
      if (arguments.length == 0) {
        throw refusal;
      } else if (run.result.getErrorCount() == errors) {
        run.reject(
            path,
            null,
            PathWriter.REFUSED,
            "The values were refused: " + refusal.getMessage(),
            refusal);
      }
      return null;
    }
  }

  private @Nullable Object argument(
      String path, TypeDescriptor type, boolean mustBeAllowed, int depth) {
    if (!run.values.containsKey(path)) {
      TypeDescriptor content = BoundObject.unwrap(type);
      boolean indexed = content.isMap() || content.isArray() || content.isCollection();
      if (!below(path, indexed ? '[' : '.').isEmpty()) {
        run.checkDepth(depth + 1);
        return indexed
            ? container(path, content, mustBeAllowed, depth)
            : nested(path, content, depth);
      } else if (!type.isPrimitive()
          || run.rules.isDisallowed(path)
          || (mustBeAllowed && !run.rules.isAllowed(path))) {
        return null;
      }
    }
    Object value = run.values.remove(path);
    if (!run.admits(path, mustBeAllowed) || run.result.hasFieldErrors(path)) {
      return null;
    }
    run.result.recordFieldValue(path, type.getType(), BindingRun.asSent(value));
    try {
      return run.convert(value, type, path);
    } catch (TypeMismatchException e) {
      run.mismatch(
          path, value, new TypeMismatchException(e.getValue(), e.getRequiredType(), e.getCause()));
      return null;
    }
  }

  private SortedMap<String, Object> below(String path, char separator) {
    return run.values.subMap(path + separator, path + (char) (separator + 1));
  }

  private @Nullable Object nested(String path, TypeDescriptor type, int depth) {
    BindingConstructor creator =
        run.rules.isDisallowed(path) ? null : BindingConstructor.ofNested(type, false);
    if (creator == null) {
      return null;
    }
    run.count(1);
    return create(creator, path, depth);
  }

  private @Nullable Object container(
      String path, TypeDescriptor type, boolean mustBeAllowed, int depth) {
    if (run.rules.isDisallowed(path)) {
      return null;
    }
    Set<String> keys = new LinkedHashSet<>();
    for (String name : below(path, '[').keySet()) {
      List<Step> steps = PropertyPath.parse("_" + name.substring(path.length()));
      if (steps != null) {
        keys.add(steps.get(1).text());
      }
    }
    TypeDescriptor element =
        Objects.requireNonNullElse(
            type.getElementTypeDescriptor(), type.getMapValueTypeDescriptor());
    Map<@Nullable Object, @Nullable Object> map = type.isMap() ? Containers.newMap(type) : null;
    List<@Nullable Object> items = new ArrayList<>();
    for (String text : keys) {
      String sent = path + '[' + text + ']';
      try {
        Object key = type.isMap() ? run.bound.key(text, type) : (Object) PathWriter.index(text);
        String normal = path + '[' + BoundObject.spelling(key, text) + ']';
        if (!normal.equals(sent)) {
          respell(sent, normal);
        }
        if (map != null) {
          run.count(1);
          Object value = argument(normal, element, mustBeAllowed, depth + 1);
          if (value != null) {
            map.put(key, value);
          }
        } else if (key instanceof Integer index) {
          if (index >= items.size()) {
            run.grow(items.size(), index);
            items.addAll(Collections.nCopies(index + 1 - items.size(), null));
          }
          items.set(index, argument(normal, element, mustBeAllowed, depth + 1));
        }
      } catch (TypeMismatchException | IllegalArgumentException e) {
        run.mismatch(sent, run.values.remove(sent), e);
        below(sent, '.').clear();
      }
    }
    try {
      return type.isMap() ? map : Containers.collect(items, type);
    } catch (RuntimeException gapsNotAllowed) {
      run.mismatch(
          path,
          null,
          new IllegalArgumentException(
              "'" + path + "' cannot hold these elements", gapsNotAllowed));
      return null;
    }
  }

  /** Moves the values of {@code ids[01]} to {@code ids[1]}, which is what the filters must see. */
  private void respell(String sent, String normal) {
    SortedMap<String, Object> affected = run.values.subMap(sent, sent + Character.MAX_VALUE);
    Map<String, Object> moved = new HashMap<>(affected);
    affected.clear();
    moved.forEach((name, value) -> run.values.put(normal + name.substring(sent.length()), value));
  }
}
