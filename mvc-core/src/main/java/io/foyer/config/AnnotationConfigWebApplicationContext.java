package io.foyer.config;

import io.foyer.beans.AnnotationConfigRegistry;
import io.foyer.beans.internal.Container;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A web context whose beans come from annotated classes: those registered, those scanned for, and
 * those that its locations name.
 */
public class AnnotationConfigWebApplicationContext extends AbstractRefreshableWebApplicationContext
    implements AnnotationConfigRegistry {
  /** Creates a context to fill; the dispatcher or listener that is given it starts it. */
  public AnnotationConfigWebApplicationContext() {}

  @Override
  public void register(Class<?>... componentClasses) {
    Container.of(this).register(componentClasses);
  }

  @Override
  public void scan(String... basePackages) {
    Container.of(this).scan(basePackages);
  }

  @Override
  public <T> void registerBean(
      @Nullable String name, Class<T> beanClass, @Nullable Supplier<T> supplier) {
    Container.of(this).register(name, beanClass, supplier);
  }
}
