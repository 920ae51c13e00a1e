package io.foyer.beans.internal;

import io.foyer.annotation.Autowired;
import io.foyer.annotation.Lazy;
import io.foyer.annotation.Value;
import io.foyer.beans.BeanLookup;
import io.foyer.beans.BeansException;
import io.foyer.beans.FactoryBean;
import io.foyer.beans.ObjectFactory;
import io.foyer.beans.ObjectProvider;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Sources;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Supplies dependencies. A <em>dry</em> call makes every choice and fails as a real one would, but
 * creates no bean; that is how start-up checks what it cannot or need not create.
 */
final class Injector {
  private final Container container;
  final Candidates candidates;

  Injector(Container container) {
    this.container = container;
    this.candidates = new Candidates(container);
  }

  /** Injects one field or method of an instance, or with no instance checks that it could. */
  void inject(
      AccessibleObject member,
      Class<?> owner,
      @Nullable Object instance,
      @Nullable Definition asker) {
    if (member instanceof Field field) {
      Object value = supply(Dependency.of(field, owner, asker), instance == null);
      if (value != null && instance != null) {
        try {
          field.setAccessible(true);
          field.set(instance, value);
        } catch (IllegalAccessException e) {
          throw WiringException.at(Sources.describe(field), e);
        }
      }
      return;
    }
    Method method = (Method) member;
    @Nullable Object[] arguments = arguments(method, owner, asker, instance == null);
    Autowired autowired = Annotations.find(method.getAnnotations(), Autowired.class);
    if (instance != null
        && (autowired == null
            || autowired.required()
            || !Arrays.asList(arguments).contains(null))) {
      Overloads.call(method, instance, arguments, null);
    }
  }

  @Nullable Object[] arguments(
      Executable executable, Class<?> owner, @Nullable Definition asker, boolean dry) {
    Parameter[] parameters = executable.getParameters();
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = supply(Dependency.of(parameters[i], owner, asker), dry);
    }
    return arguments;
  }

  /** Like {@link #resolve}, but a failure names the injection point. */
  @Nullable Object supply(Dependency wanted, boolean dry) {
    try {
      return resolve(wanted, dry);
    } catch (RuntimeException e) {
      throw e instanceof WiringException ? e : WiringException.at(wanted.place(), e);
    }
  }

  /** The value, or null if there is none and none is required. A dry call may return a stand-in. */
  @Nullable Object resolve(Dependency wanted, boolean dry) {
    Class<?> raw = Types.raw(wanted.type);
    if (raw == Optional.class) {
      return Optional.ofNullable(
          resolve(wanted.as(Types.argument(wanted.type, raw, 0), false), dry));
    }
    Value value = wanted.find(Value.class);
    if (value != null) {
      return container.coercion().convert(container.recipes().text(value.value()), wanted.type);
    }
    if (raw == ObjectProvider.class || raw == ObjectFactory.class) {
      return new BeanHandle<>(this, wanted.as(Types.argument(wanted.type, raw, 0), true));
    }
    if (raw.getName().equals("jakarta.inject.Provider")
        || raw.getName().equals("javax.inject.Provider")) {
      return new BeanHandle<>(this, wanted.as(Types.argument(wanted.type, raw, 0), true))
          .asProvider(raw);
    }
    Annotation resource = Members.standard(wanted.annotations, "annotation.Resource");
    Object found = resource == null ? null : byName(resource, wanted, dry);
    found = found != null ? found : several(wanted, dry);
    found = found != null ? found : single(wanted, dry);
    if (found == null && wanted.isRequired()) {
      if (elementOf(wanted.type) == null || !wanted.acceptsEmpty()) {
        throw candidates.none(wanted);
      }
      return container.coercion().convert(raw == Map.class ? Map.of() : List.of(), raw);
    }
    return found;
  }

  /** Asks each {@link BeanLookup}, but for one whose own creation led here. */
  @Nullable Object lookUp(Class<?> type, @Nullable String name) {
    for (Definition lookup : container.catalog.ofType(BeanLookup.class, true)) {
      if (!lookup.owner().instances.isUnderway(lookup)) {
        Object found = ((BeanLookup) lookup.get()).find(type, name);
        if (found != null && !Types.boxed(type).isInstance(found)) {
          throw new BeansException(
              lookup.place()
                  + " was asked for "
                  + type.getName()
                  + " but returned "
                  + found.getClass().getName()
                  + ".");
        } else if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** Creates the beans, and returns them by name without those that turn out null. */
  static Map<String, Object> instancesOf(List<Definition> beans, boolean sorted) {
    Map<String, Object> declared = new LinkedHashMap<>();
    TreeMap<Long, String> ranks = new TreeMap<>();
    for (Definition bean : beans) {
      Object instance = Instances.of(bean);
      if (instance != null) {
        declared.put(bean.name, instance);
        int order = sorted ? bean.order(instance) : 0;
        ranks.put(((long) order << Integer.SIZE) + declared.size(), bean.name);
      }
    }
    Map<String, Object> ranked = new LinkedHashMap<>();
    for (String name : ranks.values()) {
      ranked.put(name, Objects.requireNonNull(declared.get(name)));
    }
    return ranked;
  }

  /** {@code @Resource} goes by its name, or else by that of the member if a bean has it. */
  private @Nullable Object byName(Annotation resource, Dependency wanted, boolean dry) {
    if (!(Members.attribute(resource, "lookup") + "" + Members.attribute(resource, "mappedName"))
        .isEmpty()) {
      throw new Mistake(
          "@Resource does not look in JNDI. Return the object from a @Bean method that calls InitialContext.doLookup.");
    }
    String given = Members.attribute(resource, "name").toString();
    String name =
        given.isEmpty()
            ? wanted.name()
            : container.environment().resolveRequiredPlaceholders(given);
    Definition bean = name == null ? null : container.catalog.find(name);
    if (bean != null && BeanTypes.matches(bean, Types.raw(wanted.type), true)) {
      return instance(bean, wanted, dry);
    } else if (name == null || given.isEmpty()) {
      return null;
    }
    return dry && bean != null ? bean : container.bean(name, Types.raw(wanted.type));
  }

  private @Nullable Object several(Dependency wanted, boolean dry) {
    Type element = elementOf(wanted.type);
    List<Definition> beans =
        element == null ? List.of() : candidates.all(wanted.as(element, false));
    if (beans.isEmpty()) {
      return null;
    }
    // A bean that is itself the collection wins if it is asked for by name.
    for (Definition whole : candidates.all(wanted)) {
      String label = Candidates.label(wanted.annotations);
      if (whole.answersTo(String.valueOf(label != null ? label : wanted.name()))) {
        return instance(whole, wanted, dry);
      }
    }
    Class<?> raw = Types.raw(wanted.type);
    if (dry || raw == Map.class) {
      return dry ? beans : instancesOf(beans, false);
    }
    return container
        .coercion()
        .convert(new ArrayList<>(instancesOf(beans, raw != Set.class).values()), raw);
  }

  private @Nullable Object single(Dependency wanted, boolean dry) {
    Class<?> raw = Types.raw(wanted.type);
    Definition bean = candidates.one(wanted);
    if (bean != null) {
      return instance(bean, wanted, dry);
    }
    String label = Candidates.label(wanted.annotations);
    Definition factory = FactoryBean.class.isAssignableFrom(raw) ? factory(wanted, label) : null;
    if (factory != null) {
      return dry ? factory : factory.owner().instances.raw(factory);
    }
    Object builtIn = label == null ? container.builtIn(raw) : null;
    if (builtIn != null || elementOf(wanted.type) != null) {
      return builtIn;
    }
    Object found = lookUp(raw, label);
    return found != null || label != null || wanted.name() == null
        ? found
        : lookUp(raw, wanted.name());
  }

  /** The factory bean that is itself of the wanted type, where usually its product counts. */
  private @Nullable Definition factory(Dependency wanted, @Nullable String label) {
    List<Definition> found = new ArrayList<>();
    for (Definition bean : container.catalog.all(true)) {
      if (Types.raw(wanted.type).isAssignableFrom(Types.raw(BeanTypes.declared(bean)))
          && (label == null || bean == container.definition(label))) {
        found.add(bean);
      }
    }
    return found.isEmpty() ? null : candidates.choose(found, wanted);
  }

  private static @Nullable Object instance(Definition bean, Dependency wanted, boolean dry) {
    Lazy lazy = wanted.find(Lazy.class);
    if (lazy != null && lazy.value()) {
      return Forwarder.proxy(Types.raw(wanted.type), false, bean);
    }
    return dry ? bean : Instances.of(bean);
  }

  /** What an array, a collection interface or a map keyed by bean name holds; otherwise null. */
  private static @Nullable Type elementOf(Type type) {
    Class<?> raw = Types.raw(type);
    if (raw == Map.class) {
      return type instanceof ParameterizedType && Types.argument(type, Map.class, 0) == String.class
          ? Types.argument(type, Map.class, 1)
          : null;
    }
    return raw.isArray() || (raw.isInterface() && type instanceof ParameterizedType)
        ? Types.component(type)
        : null;
  }
}
