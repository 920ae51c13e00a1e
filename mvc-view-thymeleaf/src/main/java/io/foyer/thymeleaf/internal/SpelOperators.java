package io.foyer.thymeleaf.internal;

import io.foyer.beans.ApplicationContext;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;

/** What {@link SpelText} calls where OGNL has no operator. Public so that OGNL can call it. */
public final class SpelOperators {
  static final String NAME = "spel";
  static final String BEANS = "beans";

  SpelOperators() {}

  /**
   * The OGNL for a call of one of these operators. Its operands go through a list, since OGNL would
   * evaluate arguments against the root even within a selection or projection.
   */
  static String call(String operator, CharSequence left, CharSequence right) {
    return "(#operands = {%s, %s}, #%s.%s(#operands[0], #operands[1]))"
        .formatted(left, right, NAME, operator);
  }

  /** The {@code ?:} operator. */
  public @Nullable Object elvis(@Nullable Object value, @Nullable Object fallback) {
    return value == null || value.equals("") ? fallback : value;
  }

  /** The {@code ==} operator: numbers and texts by value, and nothing converted. */
  public boolean same(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Number a && right instanceof Number b) {
      return (isFloating(a) || isFloating(b))
          ? a.doubleValue() == b.doubleValue()
          : new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString())) == 0;
    }
    return (left instanceof CharSequence a && right instanceof CharSequence b)
        ? CharSequence.compare(a, b) == 0
        : Objects.equals(left, right);
  }

  private static boolean isFloating(Number number) {
    return number instanceof Double || number instanceof Float;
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
