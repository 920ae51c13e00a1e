package io.foyer.validation.internal;

import io.foyer.convert.ConversionService;
import io.foyer.convert.DefaultConversionService;
import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.TypeMismatchException;
import io.foyer.convert.internal.Containers;
import io.foyer.convert.internal.TextReader;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.internal.Types;
import io.foyer.validation.internal.PropertyPath.Step;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An object under binding, with the means to read, convert and print its properties by path. */
public final class BoundObject {

  /**
   * Where a path leads.
   *
   * @param path the path as the class spells it, with indexes and keys in their normal form
   * @param type the declared type there, or null if there is no such property
   * @param value null also if something on the way is null
   */
  public record Place(String path, @Nullable TypeDescriptor type, @Nullable Object value) {}

  private @Nullable Object target;
  private @Nullable TypeDescriptor targetType;
  private @Nullable ConversionService service;
  private @Nullable ConversionService builtIn;
  private @Nullable FieldEditors editors;
  private boolean direct;

  public BoundObject(@Nullable Object target) {
    this.target = target;
  }

  public @Nullable Object target() {
    return target;
  }

  public void setTarget(@Nullable Object target) {
    this.target = target;
  }

  /** The declared type, or else the target's class, or else {@code Object}. */
  public TypeDescriptor targetType() {
    return targetType != null
        ? targetType
        : TypeDescriptor.valueOf(target == null ? null : target.getClass());
  }

  public void setTargetType(TypeDescriptor targetType) {
    this.targetType = targetType;
  }

  /** The service that was set. Without one, values are converted all the same, but not printed. */
  public @Nullable ConversionService service() {
    return service;
  }

  public void setService(@Nullable ConversionService service) {
    this.service = service;
  }

  ConversionService converter() {
    if (service != null) {
      return service;
    }
    if (builtIn == null) {
      builtIn = new DefaultConversionService();
    }
    return builtIn;
  }

  public FieldEditors editors() {
    if (editors == null) {
      editors = new FieldEditors(this);
    }
    return editors;
  }

  /** Whether fields are read and written instead of calling accessors. */
  public boolean isDirect() {
    return direct;
  }

  public void setDirect() {
    direct = true;
  }

  /** Follows a path without changing anything. An empty path is the object itself. */
  public Place locate(String path) {
    List<Step> steps = path.isEmpty() ? List.of() : PropertyPath.parse(path);
    return steps == null ? new Place(path, null, null) : locate(steps, false);
  }

  /** Follows steps; if they come from a request, only through what a request may reach. */
  public Place locate(List<Step> steps, boolean requested) {
    Place place = new Place("", targetType(), target);
    for (Step step : steps) {
      TypeDescriptor type = place.type();
      Place next =
          type == null
              ? null
              : step.key() ? element(place, type, step) : property(place, type, step, requested);
      place = next != null ? next : new Place(step.after(place.path()), null, null);
    }
    return place;
  }

  private @Nullable Place property(
      Place owner, TypeDescriptor ownerType, Step step, boolean requested) {
    Object bean = unwrap(owner.value());
    TypeDescriptor declared = unwrap(ownerType);
    BeanShape shape = BeanShape.of(bean != null ? bean.getClass() : declared.getType());
    BeanProperty property =
        requested ? shape.findBindable(step.text(), direct) : shape.find(step.text(), direct);
    if (property == null) {
      return null;
    }
    Object value;
    try {
      value = bean == null ? null : property.get(bean);
    } catch (RuntimeException e) {
      if (!requested) {
        throw e;
      }
      value = null; // A half-filled bean's getter may fail, and its setter still work.
    }
    return new Place(
        new Step(property.name(), false).after(owner.path()), typeOf(property, declared), value);
  }

  /** A property's type, with the type arguments of its owner filled in. */
  public static TypeDescriptor typeOf(BeanProperty property, TypeDescriptor owner) {
    TypeDescriptor type = property.type();
    return owner.getGenericType() instanceof Class<?>
        ? type
        : type.withType(Types.resolve(type.getGenericType(), owner.getGenericType()));
  }

  private @Nullable Place element(Place owner, TypeDescriptor ownerType, Step step) {
    Object container = unwrap(owner.value());
    TypeDescriptor type = containerType(ownerType, container);
    if (type.isMap()) {
      try {
        Object key = key(step.text(), type);
        Object value = container instanceof Map<?, ?> map ? map.get(key) : null;
        return new Place(
            new Step(spelling(key, step.text()), true).after(owner.path()),
            type.getMapValueTypeDescriptor(),
            value);
      } catch (TypeMismatchException e) {
        return null;
      }
    }
    int index = PropertyPath.index(step.text());
    TypeDescriptor element = type.getElementTypeDescriptor();
    if (index < 0 || element == null) {
      return null;
    }
    return new Place(
        owner.path() + '[' + index + ']',
        element,
        container == null ? null : item(container, index));
  }

  /** The one way to write a key that may have been sent in several: 1 for 01 and 0x1. */
  public static String spelling(Object key, String sent) {
    return key instanceof Enum<?> constant
        ? constant.name()
        : key instanceof Number
                || key instanceof Boolean
                || key instanceof UUID
                || key instanceof String
            ? key.toString()
            : sent;
  }

  /** The declared type if it says what the container holds, and otherwise the container's class. */
  public static TypeDescriptor containerType(TypeDescriptor declared, @Nullable Object container) {
    TypeDescriptor type = unwrap(declared);
    return container == null || type.isMap() || type.isArray() || type.isCollection()
        ? type
        : type.withType(container.getClass());
  }

  /** An element of an array or collection, or null past its end. */
  public static @Nullable Object item(Object container, int index) {
    if (container.getClass().isArray()) {
      return index < Array.getLength(container) ? Array.get(container, index) : null;
    } else if (container instanceof List<?> list) {
      return index < list.size() ? list.get(index) : null;
    }
    int position = 0;
    for (Object item : Containers.items(container)) {
      if (position++ == index) {
        return item;
      }
    }
    return null;
  }

  public static @Nullable Object unwrap(@Nullable Object value) {
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  public static TypeDescriptor unwrap(TypeDescriptor type) {
    return type.getType() == Optional.class
        ? type.withType(Types.argument(type.getGenericType(), Optional.class, 0))
        : type;
  }

  /** The key that text stands for in a map of the given type. */
  public Object key(String text, TypeDescriptor map) {
    Object key = convert(text, map.getMapKeyTypeDescriptor(), null);
    if (key == null) {
      throw new TypeMismatchException(text, map.getMapKeyTypeDescriptor().getType());
    }
    return key;
  }

  /**
   * Converts a request value with the editor for the path or type, or else with the service.
   *
   * @throws TypeMismatchException if the value does not fit
   */
  public @Nullable Object convert(
      @Nullable Object value, TypeDescriptor type, @Nullable String path) {
    Object input = value instanceof String[] texts && texts.length == 1 ? texts[0] : value;
    try {
      return editors != null ? editors.convert(input, type, path) : convertByService(input, type);
    } catch (RuntimeException e) {
      throw new TypeMismatchException(input, type.getType(), path, e);
    }
  }

  @Nullable Object convertByService(@Nullable Object value, TypeDescriptor type) {
    TextReader reader =
        value instanceof String || value instanceof String[]
            ? TextReaders.find(converter(), type)
            : null;
    if (reader != null) {
      return value instanceof String text
          ? reader.read(text)
          : reader.read((String[]) Objects.requireNonNull(value));
    }
    return converter().convert(value, type);
  }

  /** A value as a form shows it: text if an editor or the service prints it, else as it is. */
  public @Nullable Object print(
      @Nullable Object value, @Nullable TypeDescriptor type, String path) {
    String edited = editors == null ? null : editors.print(value, type, path);
    return edited != null
        ? edited
        : service == null ? value : TextReaders.print(service, value, type);
  }
}
