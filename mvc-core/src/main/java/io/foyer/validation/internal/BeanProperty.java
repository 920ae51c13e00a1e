package io.foyer.validation.internal;

import io.foyer.convert.TypeDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One property of a class.
 *
 * @param type its type, with the annotations of its field and accessors
 * @param field set only when the property is reached through its field
 * @param own whether the application declares it, rather than the JDK
 */
public record BeanProperty(
    String name,
    TypeDescriptor type,
    @Nullable Method getter,
    @Nullable Method setter,
    @Nullable Field field,
    boolean own) {

  public boolean isReadable() {
    return getter != null || field != null;
  }

  public boolean isWritable() {
    return setter != null || (field != null && !Modifier.isFinal(field.getModifiers()));
  }

  /** The value, or null if the property is not readable. What the getter throws is passed on. */
  public @Nullable Object get(Object bean) {
    try {
      return field != null ? field.get(bean) : getter != null ? getter.invoke(bean) : null;
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  /** Sets a writable property. What the setter throws is passed on. */
  public void set(Object bean, @Nullable Object value) {
    try {
      if (setter != null) {
        setter.invoke(bean, value);
      } else {
        Objects.requireNonNull(field).set(bean, value);
      }
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  /** The exception that the application's code threw, wrapped only if it is checked. */
  public static RuntimeException unchecked(ReflectiveOperationException e) {
    Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(cause);
  }
}
