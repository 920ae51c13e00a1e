package io.foyer.thymeleaf.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.view.BindStatus;
import io.foyer.view.internal.Choices;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** Marks as selected those options of a {@code th:field} select that the field holds. */
final class OptionSelection extends AbstractElementTagProcessor {
  OptionSelection() {
    super(TemplateMode.HTML, null, "option", false, null, false, FieldAttribute.PRECEDENCE);
  }

  @Override
  protected void doProcess(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler element) {
    if (context.getVariable(PageScope.FIELD) instanceof BindStatus field) {
      String value = Tags.attribute(tag, "value");
      if (value == null && !tag.hasAttribute("value")) {
        throw new TemplateProcessingException(
            "Each option for \""
                + field.getExpression()
                + "\" needs a value or th:value attribute.");
      }
      String text = requireNonNullElse(value, "");
      Tags.set(
          element,
          "value",
          PageScope.of(context).processValue(field.getExpression(), text, "option"));
      Tags.flag(element, "selected", Choices.isChosen(field, text));
    }
  }
}
