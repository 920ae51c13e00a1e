package io.foyer.thymeleaf.internal;

import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.standard.processor.StandardObjectTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** {@code th:object}: selects an object, and notes its path for the fields within. */
final class ObjectAttribute extends AbstractAttributeTagProcessor {
  ObjectAttribute(String prefix) {
    super(
        TemplateMode.HTML,
        prefix,
        null,
        false,
        "object",
        true,
        StandardObjectTagProcessor.PRECEDENCE,
        true);
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName name,
      String text,
      IElementTagStructureHandler element) {
    IStandardExpression expression =
        StandardExpressions.getExpressionParser(context.getConfiguration())
            .parseExpression(context, text);
    element.setSelectionTarget(expression.execute(context));
    element.setLocalVariable(
        PageScope.OBJECT,
        expression instanceof IStandardVariableExpression
            ? PageScope.path(context, expression.getStringRepresentation())
            : null);
  }
}
