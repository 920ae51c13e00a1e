package io.foyer.thymeleaf.internal;

import io.foyer.core.internal.LogText;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.BindingResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.OGNLVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.SelectionVariableExpression;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.expression.VariableExpression;

/**
 * Evaluates {@code ${...}} and {@code *{...}} with OGNL, under Thymeleaf's restrictions, after
 * {@link SpelText}.
 */
final class SpelOverOgnl implements IStandardVariableExpressionEvaluator {
  private static final Pattern PROPERTY_PATH = Pattern.compile("\\w++(?:\\.\\w++|\\[\\d++])++");
  private static final Pattern BEAN_REFERENCE =
      Pattern.compile("#\\s*" + SpelOperators.BEANS + "\\b");

  private final IStandardVariableExpressionEvaluator ognl =
      new OGNLVariableExpressionEvaluator(false);

  @Override
  public @Nullable Object evaluate(
      IExpressionContext context,
      IStandardVariableExpression expression,
      StandardExpressionExecutionContext rules) {
    String text = SpelText.toOgnl(expression.getExpression());
    if (rules.getRestrictExternalAccess() && BEAN_REFERENCE.matcher(text).find()) {
      throw new TemplateProcessingException(
          "A bean cannot be called from this attribute: "
              + LogText.of(expression.getExpression())
              + ". Call it in th:with.");
    }
    boolean selects = expression.getUseSelectionAsRoot();
    IStandardVariableExpression translated =
        selects ? new SelectionVariableExpression(text) : new VariableExpression(text);
    Object value = ognl.evaluate(context, translated, rules);
    String formatted =
        value != null && rules.getPerformTypeConversion()
            ? asField(context, expression.getExpression(), selects)
            : null;
    return formatted != null ? formatted : value;
  }

  /**
   * A property's text as its form field would show it, annotations and editors included; else null.
   */
  private static @Nullable String asField(
      IExpressionContext context, String expression, boolean selects) {
    String path = selects ? PageScope.path(context, expression) : expression.strip();
    PageScope scope = PageScope.find(context);
    Exchange exchange = Exchange.current();
    if (path == null
        || scope == null
        || exchange == null
        || !PROPERTY_PATH.matcher(path).matches()
        || !path.contains(".")) {
      return null;
    }
    String name = path.substring(0, path.indexOf('.'));
    String field = path.substring(name.length() + 1);
    Object bean = context.getVariable(name);
    BindingResult result;
    if (scope.requestContext().getErrors(name) instanceof BindingResult bound
        && bound.getTarget() == bean) {
      result = bound;
    } else {
      BeanPropertyBindingResult unbound = new BeanPropertyBindingResult(bean, name);
      unbound.initConversion(exchange.services().conversionService());
      result = unbound;
    }
    return bean != null
            && result.getFieldType(field) != null
            && result.getFieldValue(field) instanceof String shown
        ? shown
        : null;
  }
}
