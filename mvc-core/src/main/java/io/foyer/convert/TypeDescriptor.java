package io.foyer.convert;

import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type with its generics, and the annotations of the field or parameter that has it. */
public final class TypeDescriptor {

  private static final Annotation[] NONE = {};

  private final Type genericType;
  private final Class<?> type;
  private final Annotation[] annotations;

  public TypeDescriptor(Type genericType, Annotation... annotations) {
    this.genericType = genericType;
    this.type = Types.raw(genericType);
    this.annotations = annotations.length == 0 ? NONE : annotations.clone();
  }

  public TypeDescriptor(MethodParameter parameter) {
    this(
        parameter.getGenericParameterType(),
        parameter.getParameterIndex() < 0
            ? parameter.getMethodAnnotations()
            : parameter.getParameterAnnotations());
  }

  public TypeDescriptor(Field field) {
    this(field.getGenericType(), field.getAnnotations());
  }

  /** Describes a class; null stands for {@code Object}. */
  public static TypeDescriptor valueOf(@Nullable Class<?> type) {
    return new TypeDescriptor(type == null ? Object.class : type, NONE);
  }

  /** Describes an object's class, or returns null for null. */
  public static @Nullable TypeDescriptor forObject(@Nullable Object source) {
    return source == null ? null : valueOf(source.getClass());
  }

  /** Describes a collection with the given elements. */
  public static TypeDescriptor collection(Class<?> collectionType, TypeDescriptor element) {
    return new TypeDescriptor(
        Types.parameterized(collectionType, element.genericType), element.annotations);
  }

  /** Describes an array with the given elements. */
  public static TypeDescriptor array(TypeDescriptor element) {
    return element.withType(element.type.arrayType());
  }

  /** Returns another type with the same annotations. */
  public TypeDescriptor withType(Type other) {
    return new TypeDescriptor(other, annotations);
  }

  public Class<?> getType() {
    return type;
  }

  /** Returns the class, with a primitive replaced by its wrapper. */
  public Class<?> getObjectType() {
    return Types.boxed(type);
  }

  public Type getGenericType() {
    return genericType;
  }

  public String getName() {
    return type.getTypeName();
  }

  public Annotation[] getAnnotations() {
    return annotations.clone();
  }

  /** Returns an annotation that is present directly or through a composed annotation. */
  public <A extends Annotation> @Nullable A getAnnotation(Class<A> annotationType) {
    return annotations.length == 0 ? null : Annotations.find(annotations, annotationType);
  }

  public boolean hasAnnotation(Class<? extends Annotation> annotationType) {
    return getAnnotation(annotationType) != null;
  }

  public boolean isPrimitive() {
    return type.isPrimitive();
  }

  public boolean isArray() {
    return type.isArray();
  }

  public boolean isCollection() {
    return Collection.class.isAssignableFrom(type);
  }

  public boolean isMap() {
    return Map.class.isAssignableFrom(type);
  }

  /** Returns whether a value of this type is also one of the other, elements included. */
  public boolean isAssignableTo(TypeDescriptor other) {
    if (!other.getObjectType().isAssignableFrom(getObjectType())) {
      return false;
    }
    TypeDescriptor mine = getElementTypeDescriptor();
    TypeDescriptor theirs = other.getElementTypeDescriptor();
    return mine == null
        || theirs == null
        || mine.type == Object.class
        || mine.isAssignableTo(theirs);
  }

  /** Describes the elements of an array or collection, with this type's annotations; else null. */
  public @Nullable TypeDescriptor getElementTypeDescriptor() {
    Type element = Types.component(genericType);
    return element == null ? null : withType(element);
  }

  /** Describes a map's keys, with this type's annotations. */
  public TypeDescriptor getMapKeyTypeDescriptor() {
    return withType(Types.argument(genericType, Map.class, 0));
  }

  /** Describes a map's values, with this type's annotations. */
  public TypeDescriptor getMapValueTypeDescriptor() {
    return withType(Types.argument(genericType, Map.class, 1));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeDescriptor that
        && genericType.equals(that.genericType)
        && Arrays.equals(annotations, that.annotations);
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }

  @Override
  public String toString() {
    return genericType.getTypeName();
  }
}
