package io.foyer.beans;

import org.jspecify.annotations.Nullable;

/**
 * A bean that stands for the object it makes: whoever asks for the bean gets the product. The
 * factory itself is found under its name with {@code &} in front.
 *
 * @param <T> the type of the product
 */
public interface FactoryBean<T> {
  /** Makes the product, after the factory has been injected and initialised. */
  @Nullable T getObject() throws Exception;

  /** Returns the class of the product, or null if it is not known in advance. */
  @Nullable Class<?> getObjectType();

  /** Whether the container keeps the first product; otherwise it asks again for each use. */
  default boolean isSingleton() {
    return true;
  }
}
