package io.foyer.core.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The sides of API classes that only Foyer sees. A class that implemented an internal interface, or
 * had a public getter for an internal part, would make that a promise to users. Instead it offers
 * the facet here from its static initializer, which has run by the time an instance exists.
 */
public final class Facets {
  private static final Map<Class<?>, Map<Class<?>, Function<Object, ?>>> BY_ROLE =
      new ConcurrentHashMap<>();

  private Facets() {}

  /**
   * Says how instances of a class, and of subclasses without an offer of their own, play a role.
   */
  @SuppressWarnings("unchecked") // Looked up only for instances of the owner.
  public static synchronized <T, R> void offer(Class<T> owner, Class<R> role, Function<T, R> view) {
    BY_ROLE.putIfAbsent(role, new ConcurrentHashMap<>());
    BY_ROLE.get(role).put(owner, (Function<Object, ?>) view);
  }

  /** The object in the role, or null if it does not play it. */
  public static <R> @Nullable R find(Object object, Class<R> role) {
    return find(object, object.getClass(), role);
  }

  /** The object in a role that it is known to play. */
  public static <R> R get(Object object, Class<R> role) {
    return get(object, object.getClass(), role);
  }

  /** The object in the role as a superclass plays it: what {@code super} is to a method. */
  public static <R> R get(Object object, Class<?> superclass, Class<R> role) {
    R facet = find(object, superclass, role);
    if (facet == null) {
      throw new IllegalArgumentException(superclass.getName() + " offers no " + role.getName());
    }
    return facet;
  }

  private static <R> @Nullable R find(Object object, Class<?> from, Class<R> role) {
    Map<Class<?>, Function<Object, ?>> owners = BY_ROLE.getOrDefault(role, Map.of());
    for (Class<?> type = from; type != null; type = type.getSuperclass()) {
      Function<Object, ?> view = owners.get(type);
      if (view != null) {
        return role.cast(view.apply(object));
      }
    }
    return role.isInstance(object) ? role.cast(object) : null;
  }
}
