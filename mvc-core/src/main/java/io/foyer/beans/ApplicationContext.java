package io.foyer.beans;

import io.foyer.io.Resource;
import io.foyer.io.ResourceLoader;
import io.foyer.message.MessageSource;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A started container: its beans, properties, messages and resources. The methods that list beans
 * do so in the order of declaration and leave out those of the parent.
 */
public interface ApplicationContext
    extends BeanFactory, ResourceLoader, MessageSource, ApplicationEventPublisher {
  /** Returns the names of all beans. */
  String[] getBeanDefinitionNames();

  /** Returns the number of beans. */
  int getBeanDefinitionCount();

  /** Whether this context itself, and not only its parent, has a bean of this name. */
  boolean containsBeanDefinition(String name);

  /** Returns the names of the beans of this type, without creating them. */
  String[] getBeanNamesForType(Class<?> type);

  /** Returns the beans of this type by name. */
  <T> Map<String, T> getBeansOfType(Class<T> type);

  /** Returns the names of the beans whose class or {@code @Bean} method has this annotation. */
  String[] getBeanNamesForAnnotation(Class<? extends Annotation> annotationType);

  /** Returns by name the beans whose class or {@code @Bean} method has this annotation. */
  Map<String, Object> getBeansWithAnnotation(Class<? extends Annotation> annotationType);

  /**
   * Returns the annotation from the {@code @Bean} method or the class of a bean, if it is there.
   */
  <A extends Annotation> @Nullable A findAnnotationOnBean(String name, Class<A> annotationType);

  /** Returns the properties and profiles. */
  Environment getEnvironment();

  /**
   * Returns the resource at a {@code classpath:} or {@code file:} location, which may not exist. A
   * location without a prefix is on the class path, or in a web context within the web application.
   */
  @Override
  Resource getResource(String location);

  /** Returns the resources that match a location with wildcards or {@code classpath*:}. */
  Resource[] getResources(String locationPattern) throws IOException;

  /** Returns the loader of the application's classes. */
  @Override
  ClassLoader getClassLoader();

  /** Returns the context that supplies the beans which this one lacks, if any. */
  @Nullable ApplicationContext getParent();
}
