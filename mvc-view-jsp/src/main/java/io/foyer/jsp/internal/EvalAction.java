package io.foyer.jsp.internal;

import io.foyer.convert.ConversionService;
import io.foyer.convert.DefaultFormattingConversionService;
import io.foyer.core.internal.LogText;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.validation.BeanPropertyBindingResult;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code eval} tag, for property paths: prints a value with the formatting that its field
 * declares.
 */
public final class EvalAction extends TextAction {
  private static final Pattern PATH =
      Pattern.compile("(?U)([\\w$]+)(?:\\.((?:[\\w$.]|\\[[^]]*])++))?");

  private String expression = "";

  public void setExpression(String expression) {
    this.expression = expression;
  }

  @Override
  protected int begin() throws IOException, JspException {
    Matcher path = PATH.matcher(expression.strip().replace("?.", "."));
    if (!path.matches()) {
      throw new JspTagException(
          "The eval tag takes a property path such as order.total, not \""
              + LogText.of(expression)
              + "\". Write other expressions as ${...}.");
    }
    Exchange exchange = Exchange.find(request());
    ConversionService conversions =
        exchange != null
            ? exchange.services().conversionService()
            : new DefaultFormattingConversionService();
    Object value = pageContext.findAttribute(path.group(1));
    Object shown = value;
    if (value != null && path.group(2) != null) {
      BeanPropertyBindingResult bean = new BeanPropertyBindingResult(value, path.group(1));
      bean.initConversion(conversions);
      value = bean.getRawFieldValue(path.group(2));
      shown = bean.getFieldValue(path.group(2));
    } else if (value != null && conversions.canConvert(value.getClass(), String.class)) {
      shown = conversions.convert(value, String.class);
    }
    if (hasVariable()) {
      keep(value);
    } else {
      deliver(Objects.toString(shown, ""), true);
    }
    return SKIP_BODY;
  }
}
