package io.foyer.beans.internal;

import io.foyer.annotation.Autowired;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.ParameterNames;
import io.foyer.core.internal.Sources;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a bean asks for: a field, a parameter, or a type asked for in code. */
final class Dependency {
  private static final Annotation[] NONE = {};

  final Type type;
  final Annotation[] annotations;

  /** The bean that asks, which is given itself only as a last resort. */
  final @Nullable Definition asker;

  private final @Nullable AnnotatedElement point;
  private final boolean required;

  private Dependency(
      Type type,
      Annotation[] annotations,
      @Nullable AnnotatedElement point,
      @Nullable Definition asker,
      boolean required) {
    this.type = type;
    this.annotations = annotations;
    this.point = point;
    this.asker = asker;
    this.required = required;
  }

  static Dependency on(Type type, @Nullable Definition asker, boolean required) {
    return new Dependency(type, NONE, null, asker, required);
  }

  static Dependency of(Field field, Class<?> owner, @Nullable Definition asker) {
    return new Dependency(
        Types.resolve(field.getGenericType(), owner), field.getAnnotations(), field, asker, true);
  }

  /** The annotations of a setter, such as its qualifier, count for its parameters too. */
  static Dependency of(Parameter parameter, Class<?> owner, @Nullable Definition asker) {
    List<Annotation> annotations = new ArrayList<>(Arrays.asList(parameter.getAnnotations()));
    Executable executable = parameter.getDeclaringExecutable();
    if ((executable instanceof Constructor || Members.asksForInjection(executable.getAnnotations()))
        && (asker == null || !executable.equals(asker.origin))) {
      Collections.addAll(annotations, executable.getAnnotations());
    }
    return new Dependency(
        Types.resolve(parameter.getParameterizedType(), owner),
        annotations.toArray(NONE),
        parameter,
        asker,
        true);
  }

  /** The same point, asking for what its wrapper or collection holds. */
  Dependency as(Type inner, boolean needed) {
    return new Dependency(inner, annotations, point, asker, needed);
  }

  <A extends Annotation> @Nullable A find(Class<A> annotation) {
    return Annotations.find(annotations, annotation);
  }

  /**
   * Whether {@code @Autowired(required = false)} says to leave the member alone if nothing fits.
   */
  boolean isWaived() {
    Autowired autowired = find(Autowired.class);
    return autowired != null && !autowired.required();
  }

  boolean isRequired() {
    if (!required || isWaived()) {
      return false;
    }
    List<Annotation> all = new ArrayList<>(Arrays.asList(annotations));
    if (point instanceof Field field) {
      Collections.addAll(all, field.getAnnotatedType().getAnnotations());
    } else if (point instanceof Parameter parameter) {
      Collections.addAll(all, parameter.getAnnotatedType().getAnnotations());
    }
    for (Annotation annotation : all) {
      if (annotation.annotationType().getSimpleName().equals("Nullable")) {
        return false;
      }
    }
    return true;
  }

  /**
   * A constructor or factory method must be called, so it gets an empty collection rather than
   * none.
   */
  boolean acceptsEmpty() {
    return point instanceof Parameter parameter
        && (parameter.getDeclaringExecutable() instanceof Constructor
            || !Members.asksForInjection(parameter.getDeclaringExecutable().getAnnotations()));
  }

  /** The name of the field or parameter, if the class file has it. */
  @Nullable String name() {
    if (point instanceof Parameter parameter) {
      Executable executable = parameter.getDeclaringExecutable();
      if (executable.getName().startsWith("set")
          && Members.standard(annotations, "annotation.Resource") != null) {
        return ClassDefinitions.decapitalize(executable.getName().substring(3));
      }
      String[] names = ParameterNames.of(executable);
      return names == null ? null : names[index(parameter)];
    }
    return point instanceof Field field ? field.getName() : null;
  }

  String place() {
    if (point instanceof Parameter parameter) {
      String name = name();
      return Sources.describe(parameter.getDeclaringExecutable())
          + ", parameter "
          + (name == null ? String.valueOf(index(parameter) + 1) : "\"" + name + "\"");
    }
    return point instanceof Field field
        ? Sources.describe(field)
        : asker != null ? asker.place() : Types.simpleName(type);
  }

  private static int index(Parameter parameter) {
    return Arrays.asList(parameter.getDeclaringExecutable().getParameters()).indexOf(parameter);
  }
}
