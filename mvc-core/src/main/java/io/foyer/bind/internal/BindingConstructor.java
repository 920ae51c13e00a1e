package io.foyer.bind.internal;

import io.foyer.annotation.BindParam;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.ParameterNames;
import io.foyer.core.internal.Types;
import io.foyer.validation.internal.BeanProperty;
import io.foyer.validation.internal.BeanShape;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructor through which binding creates a class, and its parameters' names in requests. */
final class BindingConstructor {

  final String[] names;
  final TypeDescriptor[] types;
  private final Constructor<?> constructor;

  private BindingConstructor(Constructor<?> constructor, TypeDescriptor owner) {
    this.constructor = constructor;
    int count = constructor.getParameterCount();
    this.names = new String[count];
    this.types = new TypeDescriptor[count];
    Class<?> type = owner.getType();
    String[] declared = count == 0 || type.isRecord() ? null : ParameterNames.of(constructor);
    for (int i = 0; i < count; i++) {
      Parameter parameter = constructor.getParameters()[i];
      String name =
          type.isRecord()
              ? type.getRecordComponents()[i].getName()
              : declared == null ? null : declared[i];
      List<Annotation> annotations = new ArrayList<>(Arrays.asList(parameter.getAnnotations()));
      BeanProperty field = name == null ? null : BeanShape.of(type).properties(true).get(name);
      if (field != null) {
        Collections.addAll(annotations, field.type().getAnnotations());
      }
      Type generic =
          type.isRecord()
              ? type.getRecordComponents()[i].getGenericType()
              : parameter.getParameterizedType();
      types[i] =
          new TypeDescriptor(
              Types.resolve(generic, owner.getGenericType()),
              annotations.toArray(new Annotation[0]));
      BindParam renamed = types[i].getAnnotation(BindParam.class);
      name = renamed != null && !renamed.value().isEmpty() ? renamed.value() : name;
      if (name == null) {
        throw new Mistake(
            cannotCreate(type)
                + "the names of its constructor's parameters are unknown; "
                + ParameterNames.REMEDY
                + ".");
      }
      names[i] = name;
    }
  }

  /**
   * Chooses a record's canonical constructor; or the only public one, or the only one, or the one
   * without parameters.
   *
   * @throws Mistake if there is no such constructor
   */
  static BindingConstructor of(TypeDescriptor descriptor) {
    Class<?> type = descriptor.getType();
    if (Modifier.isAbstract(type.getModifiers()) || type.isEnum()) {
      throw new Mistake(
          cannotCreate(type)
              + "it is "
              + (type.isInterface() ? "an interface" : "not a concrete bean class")
              + ".");
    } else if (type.isMemberClass() && !Modifier.isStatic(type.getModifiers())) {
      throw new Mistake(cannotCreate(type) + "it is an inner class. Make it static.");
    }
    Constructor<?>[] candidates =
        type.getConstructors().length > 0 ? type.getConstructors() : type.getDeclaredConstructors();
    try {
      Constructor<?> chosen =
          candidates.length == 1 && !type.isRecord()
              ? candidates[0]
              : type.getDeclaredConstructor(componentTypes(type));
      if (!chosen.trySetAccessible()) {
        throw new Mistake(cannotCreate(type) + "its package is not open to Foyer.");
      }
      return new BindingConstructor(chosen, descriptor);
    } catch (NoSuchMethodException e) {
      throw new Mistake(
          cannotCreate(type) + "it has several constructors, and none without parameters.");
    }
  }

  /** The creator of a nested object, or null if a request may not or cannot create one. */
  static @Nullable BindingConstructor ofNested(TypeDescriptor type, boolean preferEmpty) {
    if (BeanShape.of(type.getType()).isClosed()) {
      return null;
    }
    try {
      for (Constructor<?> constructor : type.getType().getDeclaredConstructors()) {
        if (preferEmpty
            && constructor.getParameterCount() == 0
            && !type.getType().isRecord()
            && !Modifier.isPrivate(constructor.getModifiers())
            && !Modifier.isAbstract(type.getType().getModifiers())
            && constructor.trySetAccessible()) {
          return new BindingConstructor(constructor, type);
        }
      }
      return of(type);
    } catch (Mistake unsuitable) {
      return null;
    }
  }

  private static Class<?>[] componentTypes(Class<?> type) {
    RecordComponent[] components =
        type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = components[i].getType();
    }
    return types;
  }

  private static String cannotCreate(Class<?> type) {
    return type.getSimpleName() + " cannot be created from a request: ";
  }

  boolean makesRecord() {
    return constructor.getDeclaringClass().isRecord();
  }

  /** Calls the constructor. What it throws is passed on. */
  Object create(@Nullable Object[] arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw BeanProperty.unchecked(e);
    }
  }
}
