package io.foyer.thymeleaf.internal;

import io.foyer.beans.ApplicationContext;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;

/** What {@link SpelText} calls where OGNL has no operator. Public so that OGNL can call it. */
public final class SpelOperators {
  static final String NAME = "spel";
  static final String BEANS = "beans";

  SpelOperators() {}

  /** The {@code ?:} operator. */
  public @Nullable Object elvis(@Nullable Object value, @Nullable Object fallback) {
    return value == null || value.equals("") ? fallback : value;
  }

  /** The {@code @name} reference. */
  public static final class Beans {
    private final IExpressionContext context;

    Beans(IExpressionContext context) {
      this.context = context;
    }

    public Object named(String name) {
      ApplicationContext beans = PageScope.of(context).requestContext().getWebApplicationContext();
      return name.equals("environment") && !beans.containsBean(name)
          ? beans.getEnvironment()
          : beans.getBean(name);
    }
  }
}
