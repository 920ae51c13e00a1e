package io.foyer.beans.internal;

import io.foyer.beans.FactoryBean;
import io.foyer.beans.NoSuchBeanDefinitionException;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Sources;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers a call to a {@code @Bean} method of a configuration with the container's bean. */
final class BeanMethodCalls implements InvocationHandler {
  private final Container container;

  private BeanMethodCalls(Container container) {
    this.container = container;
  }

  static @Nullable Object instantiate(
      Definition configuration, Constructor<?> constructor, @Nullable Object[] arguments) {
    if (Modifier.isPrivate(constructor.getModifiers())) {
      throw new Mistake(
          "The constructor of a @Configuration class with @Bean methods cannot be private.");
    }
    List<Class<?>> types = new ArrayList<>(List.of(constructor.getParameterTypes()));
    List<@Nullable Object> values = new ArrayList<>(Arrays.asList(arguments));
    types.add(0, InvocationHandler.class);
    values.add(0, new BeanMethodCalls(configuration.owner()));
    try {
      Class<?> subclass = Subclasses.of(configuration.beanClass, configuration.intercepted, true);
      return Overloads.call(
          subclass.getConstructor(types.toArray(new Class<?>[0])),
          null,
          values.toArray(),
          configuration);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public @Nullable Object invoke(
      Object configuration, Method method, @Nullable Object[] arguments) {
    String name = ClassDefinitions.namesOf(method, configuration.getClass().getSuperclass()).get(0);
    Definition bean = container.catalog.find(name);
    if (bean == null) {
      throw new NoSuchBeanDefinitionException(
          Sources.describe(method) + " is called, but its @Profile is not active.");
    }
    Instances instances = bean.owner().instances;
    if (FactoryBean.class.isAssignableFrom(method.getReturnType())) {
      return instances.raw(bean);
    }
    return arguments.length > 0 && bean.scope.equals(Definition.PROTOTYPE)
        ? instances.create(bean, arguments)
        : Instances.of(bean);
  }
}
