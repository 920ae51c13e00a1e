package io.foyer.config;

import io.foyer.beans.AnnotationConfigRegistry;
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
