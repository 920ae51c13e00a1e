package io.foyer.beans;

import org.jspecify.annotations.Nullable;

/**
 * Finds beans by name or by type. What a factory lacks, it asks its parent for. All methods are
 * safe to call from any thread.
 */
public interface BeanFactory {
  /** Put before the name of a {@link FactoryBean}, asks for the factory and not for its product. */
  String FACTORY_BEAN_PREFIX = "&";

  /**
   * Returns the bean with this name or alias.
   *
   * @throws NoSuchBeanDefinitionException if there is none
   */
  Object getBean(String name);

  /**
   * Returns the bean with this name or alias.
   *
   * @throws BeansException if there is none, or it has another type
   */
  <T> T getBean(String name, Class<T> requiredType);

  /**
   * Returns the only bean of this type, or the primary one among several.
   *
   * @throws NoSuchBeanDefinitionException if there is none
   * @throws NoUniqueBeanDefinitionException if there are several and none is primary
   */
  <T> T getBean(Class<T> requiredType);

  /**
   * Returns the bean with this name; a prototype is made with these arguments for its constructor
   * or {@code @Bean} method.
   */
  Object getBean(String name, @Nullable Object... arguments);

  /**
   * Returns the bean of this type; a prototype is made with these arguments for its constructor or
   * {@code @Bean} method.
   */
  <T> T getBean(Class<T> requiredType, @Nullable Object... arguments);

  /** Returns a handle that looks beans of this type up when asked. */
  <T> ObjectProvider<T> getBeanProvider(Class<T> requiredType);

  /** Whether a bean has this name or alias. */
  boolean containsBean(String name);

  /** Whether every request for this bean gives the same instance. */
  boolean isSingleton(String name);

  /** Whether every request for this bean gives a new instance. */
  boolean isPrototype(String name);

  /**
   * Returns the class of the bean without creating it, or null if that cannot be told. The class is
   * the application's own, never that of a proxy.
   *
   * @throws NoSuchBeanDefinitionException if no bean has this name
   */
  @Nullable Class<?> getType(String name);

  /** Returns the other names of this bean. */
  String[] getAliases(String name);
}
