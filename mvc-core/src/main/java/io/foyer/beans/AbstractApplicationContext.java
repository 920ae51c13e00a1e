package io.foyer.beans;

import io.foyer.beans.internal.Container;
import io.foyer.beans.internal.Definition;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Problems;
import io.foyer.io.Resource;
import io.foyer.message.MessageSourceResolvable;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all of Foyer's contexts share. A subclass says where the configuration comes from. */
@SuppressWarnings("this-escape") // The container only keeps the reference until it is started.
public abstract class AbstractApplicationContext implements ConfigurableApplicationContext {
  static {
    Facets.offer(AbstractApplicationContext.class, Container.class, context -> context.container);
  }

  private static final Object[] NO_ARGUMENTS = {};

  private final Container container = new Container(this);
  private @Nullable Thread shutdownHook;

  /** Creates a context that has no configuration yet. */
  protected AbstractApplicationContext() {}

  /** The machinery behind this context. */
  final Container container() {
    return container;
  }

  /**
   * Sets the loader of classes and resources; by default it is that of the thread that starts the
   * context.
   */
  public final void setClassLoader(ClassLoader classLoader) {
    container.setClassLoader(classLoader);
  }

  @Override
  public final ClassLoader getClassLoader() {
    return container.classLoader();
  }

  @Override
  public final void setParent(@Nullable ApplicationContext parent) {
    container.setParent(parent);
  }

  @Override
  public final @Nullable ApplicationContext getParent() {
    return container.parentContext();
  }

  @Override
  public final ConfigurableEnvironment getEnvironment() {
    return container.environment();
  }

  @Override
  public final void refresh() {
    Problems problems = new Problems();
    container.start(problems);
    if (!problems.isEmpty()) {
      close();
      problems.throwIfAny();
    }
  }

  @Override
  public final boolean isActive() {
    return container.isActive();
  }

  @Override
  public final synchronized void registerShutdownHook() {
    if (shutdownHook == null) {
      shutdownHook = new Thread(container::close, "foyer-shutdown");
      Runtime.getRuntime().addShutdownHook(shutdownHook);
    }
  }

  @Override
  public final void close() {
    container.close();
    synchronized (this) {
      try {
        if (shutdownHook != null) {
          Runtime.getRuntime().removeShutdownHook(shutdownHook);
        }
      } catch (IllegalStateException exiting) {
        // The JVM is running its hooks already.
      }
    }
  }

  @Override
  public final Object getBean(String name) {
    return container.bean(name, Object.class);
  }

  @Override
  @SuppressWarnings("unchecked") // The container has checked, and knows about primitives.
  public final <T> T getBean(String name, Class<T> requiredType) {
    return (T) container.bean(name, requiredType);
  }

  @Override
  public final Object getBean(String name, @Nullable Object... arguments) {
    return container.bean(container.required(name), arguments);
  }

  @Override
  public final <T> T getBean(Class<T> requiredType) {
    return getBean(requiredType, NO_ARGUMENTS);
  }

  @Override
  @SuppressWarnings("unchecked") // As above.
  public final <T> T getBean(Class<T> requiredType, @Nullable Object... arguments) {
    return (T) container.bean(requiredType, arguments);
  }

  @Override
  public final <T> ObjectProvider<T> getBeanProvider(Class<T> requiredType) {
    return container.provider(requiredType);
  }

  @Override
  public final boolean containsBean(String name) {
    return container.definition(name) != null;
  }

  @Override
  public final boolean containsBeanDefinition(String name) {
    return List.of(getBeanDefinitionNames()).contains(name);
  }

  @Override
  public final boolean isSingleton(String name) {
    return container.required(name).isSingleton();
  }

  @Override
  public final boolean isPrototype(String name) {
    return container.required(name).scope.equals(Definition.PROTOTYPE);
  }

  @Override
  public final Class<?> getType(String name) {
    return name.startsWith(FACTORY_BEAN_PREFIX)
        ? getBean(name).getClass()
        : container.required(name).type();
  }

  @Override
  public final String[] getAliases(String name) {
    Definition bean = container.definition(name);
    List<String> names = new ArrayList<>();
    if (bean != null) {
      names.add(bean.name());
      names.addAll(bean.aliases());
      names.remove(name);
    }
    return names.toArray(new String[0]);
  }

  @Override
  public final String[] getBeanDefinitionNames() {
    return namesOf(container.definitions(false));
  }

  @Override
  public final int getBeanDefinitionCount() {
    return container.definitions(false).size();
  }

  @Override
  public final String[] getBeanNamesForType(Class<?> type) {
    return namesOf(container.definitions(type, false));
  }

  @Override
  @SuppressWarnings("unchecked") // The definitions were chosen by this type.
  public final <T> Map<String, T> getBeansOfType(Class<T> type) {
    return (Map<String, T>) container.beans(container.definitions(type, false));
  }

  @Override
  public final String[] getBeanNamesForAnnotation(Class<? extends Annotation> annotationType) {
    return namesOf(annotatedWith(annotationType));
  }

  @Override
  public final Map<String, Object> getBeansWithAnnotation(
      Class<? extends Annotation> annotationType) {
    return container.beans(annotatedWith(annotationType));
  }

  @Override
  public final <A extends Annotation> @Nullable A findAnnotationOnBean(
      String name, Class<A> annotationType) {
    return container.required(name).annotation(annotationType);
  }

  @Override
  public final Resource getResource(String location) {
    return container.finder().resource(location);
  }

  @Override
  public final Resource[] getResources(String locationPattern) throws IOException {
    try {
      return container.finder().matching(locationPattern).toArray(new Resource[0]);
    } catch (Mistake unsearchable) {
      throw new IOException(unsearchable.getMessage(), unsearchable);
    }
  }

  @Override
  public final void publishEvent(Object event) {
    container.publish(event);
  }

  @Override
  public final @Nullable String getMessage(
      String code,
      @Nullable Object @Nullable [] args,
      @Nullable String defaultMessage,
      @Nullable Locale locale) {
    return container.messages().getMessage(code, args, defaultMessage, locale);
  }

  @Override
  public final String getMessage(
      String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
    return container.messages().getMessage(code, args, locale);
  }

  @Override
  public final String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
    return container.messages().getMessage(resolvable, locale);
  }

  private List<Definition> annotatedWith(Class<? extends Annotation> annotationType) {
    List<Definition> found = new ArrayList<>();
    for (Definition bean : container.definitions(false)) {
      if (bean.annotation(annotationType) != null) {
        found.add(bean);
      }
    }
    return found;
  }

  private static String[] namesOf(List<Definition> beans) {
    String[] names = new String[beans.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = beans.get(i).name();
    }
    return names;
  }
}
