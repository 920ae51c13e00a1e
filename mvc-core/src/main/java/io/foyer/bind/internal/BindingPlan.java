package io.foyer.bind.internal;

import io.foyer.bind.DataBinder;
import io.foyer.bind.WebDataBinder;
import io.foyer.convert.ConversionService;
import io.foyer.convert.TypeDescriptor;
import io.foyer.convert.internal.TextReader;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Settings;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.Validator;
import io.foyer.validation.internal.BeanProperty;
import io.foyer.validation.internal.BeanShape;
import io.foyer.validation.internal.BoundObject;
import io.foyer.validation.internal.MethodConstraints;
import io.foyer.validation.internal.Validations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How to bind one type, decided at start-up.
 *
 * <p>Most forms are flat and valid. {@link #bindDirectly} serves those with setters and readers
 * chosen beforehand; everything else takes the full path through a binder.
 */
public final class BindingPlan {

  /** A constructor parameter if it has no property, and otherwise a property with a setter. */
  private record Slot(
      String name,
      TypeDescriptor type,
      @Nullable TextReader reader,
      @Nullable BeanProperty property) {}

  private static final Object[] NO_ARGUMENTS = {};

  private final TypeDescriptor type;
  private final ConversionService service;
  private final Settings settings;
  private final @Nullable BindingConstructor creator;
  private final Slot[] parameters;
  private final Slot[] setters;
  private final Set<String> names = new TreeSet<>();
  private final String[] heads;
  private final Set<String> flat = new HashSet<>();

  private BindingPlan(
      TypeDescriptor type,
      ConversionService service,
      Settings settings,
      @Nullable BindingConstructor creator) {
    this.type = type;
    this.service = service;
    this.settings = settings;
    this.creator = creator;
    this.parameters = new Slot[creator == null ? 0 : creator.names.length];
    for (int i = 0; creator != null && i < parameters.length; i++) {
      parameters[i] = slot(creator.names[i], creator.types[i], null);
    }
    List<Slot> writable = new ArrayList<>();
    BeanShape shape = BeanShape.of(type.getType());
    for (BeanProperty property : shape.properties(false).values()) {
      if (shape.findBindable(property.name(), false) != null) {
        if (property.isWritable() && !flat.contains(property.name())) {
          writable.add(slot(property.name(), BoundObject.typeOf(property, type), property));
        }
        names.add(property.name());
      }
    }
    this.setters = writable.toArray(new Slot[0]);
    this.heads = names.toArray(new String[0]);
  }

  private Slot slot(String name, TypeDescriptor slotType, @Nullable BeanProperty property) {
    names.add(name);
    flat.add(name);
    try {
      return new Slot(
          name, slotType, isPrefixed(name) ? null : TextReaders.find(service, slotType), property);
    } catch (Mistake mistake) {
      throw new Mistake(type.getType().getSimpleName() + "." + name + ": " + mistake.getMessage());
    }
  }

  /**
   * Plans for a type that binding must create.
   *
   * @throws Mistake if it cannot be created, or has a malformed format annotation
   */
  public static BindingPlan of(TypeDescriptor type, ConversionService service, Settings settings) {
    return new BindingPlan(type, service, settings, BindingConstructor.of(type));
  }

  /** Plans for a type whose instance may come from the model, so that it need not be creatable. */
  public static BindingPlan ofExisting(
      TypeDescriptor type, ConversionService service, Settings settings) {
    BindingConstructor creator;
    try {
      creator = BindingConstructor.of(type);
    } catch (Mistake notCreatable) {
      creator = null;
    }
    return new BindingPlan(type, service, settings, creator);
  }

  public boolean canConstruct() {
    return creator != null;
  }

  /** The names that a request's paths can start with. */
  public Set<String> propertyNames() {
    return Collections.unmodifiableSet(names);
  }

  /**
   * Creates and fills an object if the values are flat text that all fits. Otherwise returns null,
   * having changed nothing but an object that it throws away.
   */
  public @Nullable Object bindDirectly(Map<String, ?> values) {
    if (creator == null) {
      return null;
    }
    try {
      int used = 0;
      @Nullable Object[] arguments =
          parameters.length == 0 ? NO_ARGUMENTS : new Object[parameters.length];
      for (int i = 0; i < arguments.length; i++) {
        Slot slot = parameters[i];
        Object value = values.get(slot.name);
        if (value == null ? slot.type.isPrimitive() : !isText(value, slot)) {
          return null;
        }
        used += value == null ? 0 : 1;
        arguments[i] =
            value != null
                ? read(value, slot)
                : slot.type.getType() == Optional.class ? Optional.empty() : null;
      }
      Object target = creator.create(arguments);
      for (Slot slot : setters) {
        Object value = values.get(slot.name);
        if (value != null) {
          if (!isText(value, slot)) {
            return null;
          }
          Objects.requireNonNull(slot.property).set(target, read(value, slot));
          used++;
        }
      }
      return used == values.size() || isRestIrrelevant(values) ? target : null;
    } catch (RuntimeException reportedOnTheFullPath) {
      return null;
    }
  }

  private static boolean isText(Object value, Slot slot) {
    return slot.reader != null && (value instanceof String[] || value instanceof String);
  }

  private static @Nullable Object read(Object value, Slot slot) {
    TextReader reader = Objects.requireNonNull(slot.reader);
    return value instanceof String text ? reader.read(text) : reader.read((String[]) value);
  }

  /**
   * Whether the names that are not flat fields, such as a CSRF token's, all concern no property.
   */
  private boolean isRestIrrelevant(Map<String, ?> values) {
    for (String name : values.keySet()) {
      if (!flat.contains(name)) {
        int start = isPrefixed(name) ? 1 : 0;
        for (String head : heads) {
          int end = start + head.length();
          if (name.regionMatches(true, start, head, 0, head.length())
              && (end == name.length() || name.charAt(end) == '.' || name.charAt(end) == '[')) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static boolean isPrefixed(String name) {
    return name.startsWith(WebDataBinder.DEFAULT_FIELD_MARKER_PREFIX)
        || name.startsWith(WebDataBinder.DEFAULT_FIELD_DEFAULT_PREFIX);
  }

  /** Gives a binder of any subclass this plan's type and conversion service. */
  public <B extends WebDataBinder> B prepare(B binder) {
    binder.setTargetType(type);
    binder.setConversionService(service);
    return binder;
  }

  /**
   * Binds on the full path, creating the target if the binder has none. It stays null only if its
   * constructor refused the values, and then the binding result has an error.
   */
  public void bind(WebDataBinder binder, Map<String, ?> values) {
    new BindingRun(
            (BeanPropertyBindingResult) binder.getBindingResult(),
            Facets.get(binder, FieldRules.class),
            settings)
        .bind(values);
  }

  /**
   * Runs a binder's validators but the Jakarta ones, for a parameter that {@link MethodConstraints}
   * covers.
   */
  public static void validateOthers(DataBinder binder, Object[] hints) {
    Object target = binder.getTarget();
    for (Validator validator : binder.getValidators()) {
      if (target != null && !MethodConstraints.isJakarta(validator)) {
        Validations.run(validator, target, binder.getBindingResult(), hints);
      }
    }
  }
}
