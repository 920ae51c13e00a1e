package io.foyer.thymeleaf.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.view.BindStatus;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * {@code th:errorclass}: adds a class when the element's {@code th:field}, or else its name, has
 * errors.
 */
final class ErrorClassAttribute extends AbstractAttributeTagProcessor {
  ErrorClassAttribute(String prefix) {
    super(
        TemplateMode.HTML,
        prefix,
        null,
        false,
        "errorclass",
        true,
        FieldAttribute.PRECEDENCE + 100,
        true);
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName attribute,
      String text,
      IElementTagStructureHandler element) {
    String name = Tags.attribute(tag, "name");
    BindStatus field =
        context.getVariable(PageScope.FIELD) instanceof BindStatus bound
            ? bound
            : name == null ? null : PageScope.status(context, name);
    if (field == null) {
      throw new TemplateProcessingException(
          "th:errorclass needs a th:field or a name attribute on the same element.");
    }
    Object added =
        field.isError()
            ? StandardExpressions.getExpressionParser(context.getConfiguration())
                .parseExpression(context, text)
                .execute(context)
            : null;
    if (added != null && added != NoOpToken.VALUE) {
      Tags.set(
          element,
          "class",
          (requireNonNullElse(Tags.attribute(tag, "class"), "") + " " + added).strip());
    }
  }
}
