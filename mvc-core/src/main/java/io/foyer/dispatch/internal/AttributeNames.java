package io.foyer.dispatch.internal;

import static java.util.Objects.requireNonNull;

import io.foyer.core.internal.Types;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Collection;

/** The conventional name of a model attribute: {@code order}, or {@code orderList} for many. */
public final class AttributeNames {
  private AttributeNames() {}

  public static String of(Object value) {
    if (value instanceof Collection<?> values && !values.isEmpty()) {
      Object first = requireNonNull(values.iterator().next(), "A list of nulls needs a name");
      return decapitalized(first.getClass()) + "List";
    }
    return of(value.getClass());
  }

  public static String of(Type type) {
    Type element = Types.component(type);
    return element == null
        ? decapitalized(Types.raw(type))
        : decapitalized(Types.raw(element)) + "List";
  }

  private static String decapitalized(Class<?> type) {
    Class<?> named = type;
    if (Proxy.isProxyClass(type)) {
      named = type.getInterfaces()[0];
    } else if (type.isAnonymousClass() || type.getSimpleName().contains("$")) {
      named = requireNonNull(type.getSuperclass()); // a generated subclass, such as a mock
    }
    String name = named.getSimpleName();
    boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
