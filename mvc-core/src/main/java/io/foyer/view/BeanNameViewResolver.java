package io.foyer.view;

import static java.util.Objects.requireNonNull;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.ApplicationContextAware;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Facets;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Explainer;
import io.foyer.dispatch.internal.Startable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Resolves a view name to the {@link View} bean of that name, if there is one. */
public class BeanNameViewResolver implements ViewResolver, Ordered, ApplicationContextAware {
  static {
    Facets.offer(BeanNameViewResolver.class, Startable.class, resolver -> resolver::start);
    Facets.offer(
        BeanNameViewResolver.class, Explainer.OfViews.class, resolver -> resolver::pathsTried);
  }

  private @Nullable ApplicationContext context;
  private int order = LOWEST_PRECEDENCE;

  public BeanNameViewResolver() {}

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  public void setApplicationContext(ApplicationContext context) {
    this.context = context;
  }

  private void start(Assembly assembly) {
    context = assembly.context();
  }

  @Override
  public @Nullable View resolveViewName(String viewName, Locale locale) {
    ApplicationContext beans = requireNonNull(context, "The resolver has no application context.");
    Class<?> type = beans.containsBean(viewName) ? beans.getType(viewName) : null;
    return type != null && View.class.isAssignableFrom(type)
        ? beans.getBean(viewName, View.class)
        : null;
  }

  private List<String> pathsTried(String viewName) {
    return List.of("a View bean named \"" + viewName + "\"");
  }
}
