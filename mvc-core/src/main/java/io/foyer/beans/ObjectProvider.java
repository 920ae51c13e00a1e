package io.foyer.beans;

import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An {@link ObjectFactory} for a dependency that may be absent or have several candidates.
 *
 * @param <T> the type of the beans
 */
public interface ObjectProvider<T> extends ObjectFactory<T>, Iterable<T> {
  /**
   * Returns the bean, or null if there is none.
   *
   * @throws NoUniqueBeanDefinitionException if there are several and none is primary
   */
  @Nullable T getIfAvailable();

  /** Returns the bean, or the supplier's value if there is none. */
  default T getIfAvailable(Supplier<T> fallback) {
    T bean = getIfAvailable();
    return bean != null ? bean : fallback.get();
  }

  /** Passes the bean to the action, if there is one. */
  default void ifAvailable(Consumer<T> action) {
    T bean = getIfAvailable();
    if (bean != null) {
      action.accept(bean);
    }
  }

  /** Returns the bean, or null if there is none or no single one. */
  @Nullable T getIfUnique();

  /** Returns all candidates in the order of declaration. */
  Stream<T> stream();

  /** Returns all candidates sorted by {@code Ordered} and {@code @Order}. */
  Stream<T> orderedStream();

  @Override
  default Iterator<T> iterator() {
    return stream().iterator();
  }
}
