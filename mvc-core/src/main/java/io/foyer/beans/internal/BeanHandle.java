package io.foyer.beans.internal;

import io.foyer.beans.NoUniqueBeanDefinitionException;
import io.foyer.beans.ObjectProvider;
import io.foyer.core.internal.Types;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves one dependency anew each time it is asked. */
final class BeanHandle<T> implements ObjectProvider<T>, InvocationHandler {
  private final Injector injector;
  private final Dependency wanted;

  BeanHandle(Injector injector, Dependency wanted) {
    this.injector = injector;
    this.wanted = wanted;
  }

  /** This handle as Jakarta's {@code Provider}, an interface that Foyer does not depend on. */
  Object asProvider(Class<?> provider) {
    return Proxy.newProxyInstance(provider.getClassLoader(), new Class<?>[] {provider}, this);
  }

  @Override
  public Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments) {
    return switch (method.getName()) {
      case "get" -> getObject();
      case "equals" -> arguments != null && proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> "Provider<" + Types.simpleName(wanted.type) + ">";
    };
  }

  @Override
  public T getObject() {
    T bean = getIfAvailable();
    if (bean == null) {
      throw injector.candidates.none(wanted);
    }
    return bean;
  }

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable T getIfAvailable() {
    return (T) injector.resolve(wanted.as(wanted.type, false), false);
  }

  @Override
  public @Nullable T getIfUnique() {
    try {
      return getIfAvailable();
    } catch (NoUniqueBeanDefinitionException several) {
      return null;
    }
  }

  @Override
  public Stream<T> stream() {
    return all(false);
  }

  @Override
  public Stream<T> orderedStream() {
    return all(true);
  }

  @SuppressWarnings("unchecked")
  private Stream<T> all(boolean sorted) {
    return (Stream<T>)
        Injector.instancesOf(injector.candidates.all(wanted), sorted).values().stream();
  }
}
