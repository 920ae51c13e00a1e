package io.foyer.beans;

/**
 * Injected in place of a bean, looks that bean up on each call.
 *
 * @param <T> the type of the bean
 */
@FunctionalInterface
public interface ObjectFactory<T> {
  /**
   * Returns the bean: a new one for a prototype, the current one for a request or session bean.
   *
   * @throws NoSuchBeanDefinitionException if there is none, or no single one
   */
  T getObject();
}
