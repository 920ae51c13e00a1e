package io.foyer.bind.internal;

import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.TypeMismatchException;
import io.foyer.convert.internal.Containers;
import io.foyer.http.internal.LimitExceededException;
import io.foyer.validation.internal.BeanProperty;
import io.foyer.validation.internal.BeanShape;
import io.foyer.validation.internal.BoundObject;
import io.foyer.validation.internal.PropertyPath;
import io.foyer.validation.internal.PropertyPath.Step;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes one value at the end of one path, creating what is missing on the way. */
final class PathWriter {

  /** The error code for a value that the application's own setter or constructor refused. */
  static final String REFUSED = "methodInvocation";

  /** Stands for "leave it as it is", where null is a value. */
  private static final Object KEEP = new Object();

  private final BindingRun run;
  private final List<Step> steps;
  private final String path;
  private final @Nullable Object value;

  PathWriter(BindingRun run, List<Step> steps, String path, @Nullable Object value) {
    this.run = run;
    this.steps = steps;
    this.path = path;
    this.value = value;
  }

  void write(Object target) {
    try {
      property(target, run.bound.targetType(), 0);
    } catch (LimitExceededException e) {
      throw e;
    } catch (TypeMismatchException e) {
      run.mismatch(path, value, e);
    } catch (RuntimeException e) {
      run.reject(path, value, REFUSED, "Property '" + path + "' threw exception: " + e, e);
    }
  }

  /** The index in a key. */
  static int index(String key) {
    int index = PropertyPath.index(key);
    if (index < 0) {
      throw new TypeMismatchException(
          key, int.class, new IllegalArgumentException("[" + key + "] is not an index"));
    }
    return index;
  }

  private void property(Object bean, TypeDescriptor beanType, int at) {
    BeanProperty property =
        BeanShape.of(bean.getClass()).findBindable(steps.get(at).text(), run.bound.isDirect());
    boolean last = at == steps.size() - 1;
    if (property == null || !(last ? property.isWritable() : property.isReadable())) {
      return;
    }
    Object current = last ? null : property.get(bean);
    if (current != null || property.isWritable()) {
      Object replacement = fill(current, BoundObject.typeOf(property, beanType), at + 1);
      if (replacement != KEEP && property.isWritable()) {
        property.set(bean, replacement);
      }
    }
  }

  /** Follows the steps from {@code at} inside a slot, and returns what the slot must then hold. */
  private @Nullable Object fill(@Nullable Object slot, TypeDescriptor declared, int at) {
    if (at == steps.size()) {
      try {
        return run.convert(value, declared, path);
      } catch (TypeMismatchException e) {
        // Reported here, so that the objects created on the way are kept for the form.
        run.mismatch(path, value, e);
        return KEEP;
      }
    }
    Object present = BoundObject.unwrap(slot);
    TypeDescriptor type = BoundObject.containerType(declared, steps.get(at).key() ? present : null);
    Object content = present != null ? present : create(type, at);
    if (content == null) {
      return KEEP;
    } else if (!steps.get(at).key()) {
      property(content, type, at);
    } else if (content instanceof Map<?, ?> map) {
      entry(map, type, at);
    } else if (Containers.isMany(content)) {
      content = element(content, type, at);
    } else {
      throw new TypeMismatchException(
          BindingRun.asSent(value), null, path, new IllegalArgumentException("It has no elements"));
    }
    return content == present
        ? KEEP
        : declared.getType() == Optional.class ? Optional.of(content) : content;
  }

  private @Nullable Object create(TypeDescriptor type, int at) {
    run.count(1);
    Object empty = emptyContainer(type);
    if (empty != null || steps.get(at).key()) {
      return empty;
    }
    BindingConstructor creator = BindingConstructor.ofNested(type, true);
    String prefix = "";
    for (Step step : steps.subList(0, at)) {
      prefix = step.after(prefix);
    }
    // The filters know the path as the class spells it, so a constructor takes no other spelling.
    if (creator == null
        || (creator.names.length > 0
            && (!path.startsWith(prefix + ".") || run.result.hasFieldErrors(prefix)))) {
      return null;
    }
    return new Construction(run, true).create(creator, prefix, at);
  }

  private static @Nullable Object emptyContainer(TypeDescriptor type) {
    if (type.isArray()) {
      return Array.newInstance(type.getType().getComponentType(), 0);
    }
    return type.isMap()
        ? Containers.newMap(type)
        : type.isCollection() ? Containers.newCollection(type) : null;
  }

  @SuppressWarnings("unchecked") // Key and value are converted to the declared types.
  private void entry(Map<?, ?> map, TypeDescriptor type, int at) {
    Object key = run.bound.key(steps.get(at).text(), type);
    Object replacement = fill(map.get(key), type.getMapValueTypeDescriptor(), at + 1);
    if (replacement != KEEP) {
      run.count(1);
      ((Map<Object, @Nullable Object>) map).put(key, replacement);
    }
  }

  /** Returns the container, which is a new one if an array had to grow. */
  @SuppressWarnings("unchecked") // Elements are converted to the declared type.
  private Object element(Object container, TypeDescriptor type, int at) {
    int index = index(steps.get(at).text());
    TypeDescriptor element = Objects.requireNonNull(type.getElementTypeDescriptor());
    int size =
        container instanceof Collection<?> collection
            ? collection.size()
            : Array.getLength(container);
    boolean positional = container instanceof List<?> || container.getClass().isArray();
    if (!positional && (index >= size || at == steps.size() - 1)) {
      throw new TypeMismatchException(
          BindingRun.asSent(value),
          null,
          path,
          new IllegalArgumentException("A set has no position " + index + " to fill"));
    } else if (index >= size) {
      run.grow(size, index);
    }
    Object replacement = fill(BoundObject.item(container, index), element, at + 1);
    if (replacement == KEEP || !positional) {
      return container;
    } else if (container instanceof List<?>) {
      List<@Nullable Object> list = (List<@Nullable Object>) container;
      while (list.size() < index) {
        list.add(filler(element));
      }
      if (index < list.size()) {
        list.set(index, replacement);
      } else {
        list.add(replacement);
      }
      return list;
    }
    Object array = container;
    if (index >= size) {
      array = Array.newInstance(container.getClass().getComponentType(), index + 1);
      System.arraycopy(container, 0, array, 0, size);
      for (int i = size; i < index && !element.isPrimitive(); i++) {
        Array.set(array, i, filler(element));
      }
    }
    Array.set(array, index, replacement);
    return array;
  }

  /** What goes into the gap before an index: an empty bean or container, or null for a value. */
  private static @Nullable Object filler(TypeDescriptor type) {
    Object empty = emptyContainer(type);
    BindingConstructor creator = empty != null ? null : BindingConstructor.ofNested(type, true);
    return creator == null || creator.names.length > 0 ? empty : creator.create(new Object[0]);
  }
}
