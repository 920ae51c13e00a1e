package io.foyer.core.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Generic types, resolved against the class through which they are used. */
public final class Types {
  private Types() {}

  /** The erasure; a variable or wildcard gives that of its bound. */
  public static Class<?> raw(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return raw(array.getGenericComponentType()).arrayType();
    }
    return raw(bound(type));
  }

  /** The upper bound of a variable or wildcard; any other type as it is. */
  public static Type bound(Type type) {
    if (type instanceof WildcardType wildcard) {
      return bound(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable ? bound(variable.getBounds()[0]) : type;
  }

  /** Replaces the variables that the context, or one of its supertypes, gives a value. */
  public static Type resolve(Type type, Type context) {
    if (type instanceof TypeVariable<?> variable
        && variable.getGenericDeclaration() instanceof Class<?> owner
        && supertype(context, owner) instanceof ParameterizedType actual) {
      return actual.getActualTypeArguments()[List.of(owner.getTypeParameters()).indexOf(variable)];
    } else if (type instanceof ParameterizedType generic) {
      Type[] declared = generic.getActualTypeArguments();
      Type[] resolved = new Type[declared.length];
      for (int i = 0; i < declared.length; i++) {
        resolved[i] = resolve(declared[i], context);
      }
      return Arrays.equals(declared, resolved) ? type : parameterized(raw(type), resolved);
    } else if (type instanceof GenericArrayType array) {
      Type component = resolve(array.getGenericComponentType(), context);
      return component.equals(array.getGenericComponentType()) ? type : raw(component).arrayType();
    } else if (type instanceof WildcardType wildcard) {
      Type bound = resolve(wildcard.getUpperBounds()[0], context);
      return bound.equals(wildcard.getUpperBounds()[0]) ? type : bound;
    }
    return type;
  }

  /**
   * What a type gives for one parameter of a generic supertype: {@code String} for {@code
   * ArrayList<String>}, {@code Collection} and 0. If it gives nothing, the bound.
   */
  public static Type argument(Type type, Class<?> generic, int index) {
    return bound(resolve(generic.getTypeParameters()[index], type));
  }

  /** The element type of an array or a collection, or null for any other type. */
  public static @Nullable Type component(Type type) {
    if (type instanceof GenericArrayType array) {
      return bound(array.getGenericComponentType());
    }
    Class<?> raw = raw(type);
    return Collection.class.isAssignableFrom(raw)
        ? argument(type, Collection.class, 0)
        : raw.getComponentType();
  }

  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  public static Type parameterized(Class<?> raw, Type... arguments) {
    return new Parameterized(raw, arguments.clone());
  }

  /** The type as source code with imports has it: {@code List<Order>}. */
  public static String simpleName(Type type) {
    if (!(type instanceof ParameterizedType generic)) {
      return type instanceof WildcardType ? "?" : raw(type).getSimpleName();
    }
    StringJoiner name = new StringJoiner(", ", raw(type).getSimpleName() + "<", ">");
    for (Type argument : generic.getActualTypeArguments()) {
      name.add(simpleName(argument));
    }
    return name.toString();
  }

  private static @Nullable Type supertype(Type type, Class<?> wanted) {
    Type bound = bound(type);
    Class<?> raw = raw(bound);
    if (raw == wanted || !wanted.isAssignableFrom(raw)) {
      return raw == wanted ? bound : null;
    }
    for (Type implemented : raw.getGenericInterfaces()) {
      if (wanted.isAssignableFrom(raw(implemented))) {
        return supertype(resolve(implemented, bound), wanted);
      }
    }
    Type parent = raw.getGenericSuperclass();
    return parent == null ? null : supertype(resolve(parent, bound), wanted);
  }

  /** Equal to the JDK's own instance for the same type. */
  private static final class Parameterized implements ParameterizedType {
    private final Class<?> raw;
    private final Type[] arguments;

    Parameterized(Class<?> raw, Type[] arguments) {
      this.raw = raw;
      this.arguments = arguments;
    }

    @Override
    public Type[] getActualTypeArguments() {
      return arguments.clone();
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ParameterizedType that
          && raw.equals(that.getRawType())
          && Arrays.equals(arguments, that.getActualTypeArguments());
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(arguments) ^ Objects.hashCode(getOwnerType()) ^ raw.hashCode();
    }

    @Override
    public String toString() {
      return simpleName(this);
    }
  }
}
