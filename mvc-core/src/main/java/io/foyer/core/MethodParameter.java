package io.foyer.core;

import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.ParameterNames;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a method or constructor, or at index -1 a method's result. Its type is resolved
 * against the containing class, and it has the annotations of the methods that its method
 * overrides.
 */
public final class MethodParameter {
  private final Executable executable;
  private final int index;
  private final Class<?> containingClass;
  private final Type type;
  private volatile Annotation @Nullable [] annotations;
  private volatile @Nullable String name;

  public MethodParameter(Executable executable, int index) {
    this(executable, index, executable.getDeclaringClass());
  }

  private MethodParameter(Executable executable, int index, Class<?> containingClass) {
    this.executable = executable;
    this.index = index;
    this.containingClass = containingClass;
    this.type = Types.resolve(declaredType(executable, index), containingClass);
  }

  private static Type declaredType(Executable executable, int index) {
    if (index >= 0) {
      return executable.getParameters()[index].getParameterizedType();
    }
    return executable instanceof Method method
        ? method.getGenericReturnType()
        : executable.getDeclaringClass();
  }

  /** This parameter as a subclass of the declaring class sees it. */
  public MethodParameter withContainingClass(Class<?> subclass) {
    return new MethodParameter(executable, index, subclass);
  }

  public Executable getExecutable() {
    return executable;
  }

  /** The method, or null for a constructor's parameter. */
  public @Nullable Method getMethod() {
    return executable instanceof Method method ? method : null;
  }

  public Parameter getParameter() {
    return executable.getParameters()[index];
  }

  public int getParameterIndex() {
    return index;
  }

  public Class<?> getDeclaringClass() {
    return executable.getDeclaringClass();
  }

  public Class<?> getContainingClass() {
    return containingClass;
  }

  public Class<?> getParameterType() {
    return Types.raw(type);
  }

  public Type getGenericParameterType() {
    return type;
  }

  /** The name, or null if the class has neither {@code -parameters} nor debug information. */
  public @Nullable String getParameterName() {
    if (name == null && index >= 0) {
      String[] names = ParameterNames.of(executable);
      name = names == null ? null : names[index];
    }
    return name;
  }

  public Annotation[] getParameterAnnotations() {
    Annotation[] all = annotations;
    if (all == null) {
      all =
          index < 0
              ? new Annotation[0]
              : Annotations.ofParameter(executable, index, containingClass);
      annotations = all;
    }
    return all.length == 0 ? all : all.clone();
  }

  public <A extends Annotation> @Nullable A getParameterAnnotation(Class<A> annotationType) {
    return Annotations.find(getParameterAnnotations(), annotationType);
  }

  public boolean hasParameterAnnotation(Class<? extends Annotation> annotationType) {
    return getParameterAnnotation(annotationType) != null;
  }

  public boolean hasParameterAnnotations() {
    return getParameterAnnotations().length > 0;
  }

  public Annotation[] getMethodAnnotations() {
    return executable.getAnnotations();
  }

  public <A extends Annotation> @Nullable A getMethodAnnotation(Class<A> annotationType) {
    return Annotations.find(executable, annotationType);
  }

  public boolean hasMethodAnnotation(Class<? extends Annotation> annotationType) {
    return getMethodAnnotation(annotationType) != null;
  }

  /** Whether this is an {@link Optional}, or has any annotation named {@code Nullable}. */
  public boolean isOptional() {
    return getParameterType() == Optional.class
        || hasNullable(getParameterAnnotations())
        || (index >= 0 && hasNullable(getParameter().getAnnotatedType().getAnnotations()));
  }

  private static boolean hasNullable(Annotation[] candidates) {
    for (Annotation candidate : candidates) {
      if (candidate.annotationType().getName().endsWith(".Nullable")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MethodParameter that
        && executable.equals(that.executable)
        && index == that.index
        && containingClass == that.containingClass;
  }

  @Override
  public int hashCode() {
    return executable.hashCode() * 31 + index;
  }

  @Override
  public String toString() {
    return (index < 0 ? "result" : "parameter " + index) + " of " + executable.getName();
  }
}
