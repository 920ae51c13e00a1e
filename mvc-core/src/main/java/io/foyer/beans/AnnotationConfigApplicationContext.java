package io.foyer.beans;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A context outside a web application whose beans come from annotated classes. */
public class AnnotationConfigApplicationContext extends AbstractApplicationContext
    implements AnnotationConfigRegistry {
  /** Creates a context to fill and then {@link #refresh}. */
  public AnnotationConfigApplicationContext() {}

  /** Creates and starts a context with these component or configuration classes. */
  public AnnotationConfigApplicationContext(Class<?>... componentClasses) {
    container().register(componentClasses);
    refresh();
  }

  /** Creates and starts a context with the components of these packages. */
  public AnnotationConfigApplicationContext(String... basePackages) {
    container().scan(basePackages);
    refresh();
  }

  @Override
  public void register(Class<?>... componentClasses) {
    container().register(componentClasses);
  }

  @Override
  public void scan(String... basePackages) {
    container().scan(basePackages);
  }

  @Override
  public <T> void registerBean(
      @Nullable String name, Class<T> beanClass, @Nullable Supplier<T> supplier) {
    container().register(name, beanClass, supplier);
  }
}
