package io.foyer.beans;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A context that takes annotated classes. Call these methods before it is started. */
public interface AnnotationConfigRegistry {
  /** Adds component or configuration classes. */
  void register(Class<?>... componentClasses);

  /** Adds the components of these packages and of those below them. */
  void scan(String... basePackages);

  /**
   * Adds a bean that the supplier makes, or without one a constructor. It is injected and
   * initialised like any other. A null name stands for the usual one.
   */
  <T> void registerBean(@Nullable String name, Class<T> beanClass, @Nullable Supplier<T> supplier);

  /** Adds a bean that the supplier makes, under the usual name. */
  default <T> void registerBean(Class<T> beanClass, Supplier<T> supplier) {
    registerBean(null, beanClass, supplier);
  }

  /** Adds a bean that its constructor makes, under this name. */
  default <T> void registerBean(String name, Class<T> beanClass) {
    registerBean(name, beanClass, null);
  }

  /** Same as {@link #register} for one class. */
  default <T> void registerBean(Class<T> beanClass) {
    register(beanClass);
  }
}
