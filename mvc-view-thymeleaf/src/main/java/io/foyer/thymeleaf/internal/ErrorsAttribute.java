package io.foyer.thymeleaf.internal;

import io.foyer.util.HtmlUtils;
import io.foyer.view.BindStatus;
import java.util.StringJoiner;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * {@code th:errors}, and {@code th:uerrors} unescaped: the messages at a path, or no element if
 * there are none.
 */
final class ErrorsAttribute extends AbstractAttributeTagProcessor {
  private final boolean escape;

  ErrorsAttribute(String prefix, String name) {
    super(TemplateMode.HTML, prefix, null, false, name, true, FieldAttribute.PRECEDENCE, true);
    escape = name.equals("errors");
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName name,
      String text,
      IElementTagStructureHandler element) {
    BindStatus field = PageScope.status(context, Tags.preprocessed(context, text));
    if (!field.isError()) {
      element.removeElement();
      return;
    }
    StringJoiner messages = new StringJoiner("<br />");
    for (String message : field.getErrorMessages()) {
      messages.add(escape ? HtmlUtils.htmlEscape(message) : message);
    }
    element.setBody(messages.toString(), false);
    element.setLocalVariable(PageScope.FIELD, field);
  }
}
