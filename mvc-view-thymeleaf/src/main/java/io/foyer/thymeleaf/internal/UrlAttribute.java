package io.foyer.thymeleaf.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.EngineEventUtils;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.NoOpToken;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.processor.StandardActionTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;

/**
 * {@code th:action}, {@code th:href} and {@code th:src}: pass their URL through the application's
 * {@code RequestDataValueProcessor}, whose hidden fields follow the start of a form.
 */
final class UrlAttribute extends AbstractAttributeTagProcessor {
  private final String target;

  UrlAttribute(String prefix, String target) {
    super(
        TemplateMode.HTML,
        prefix,
        null,
        false,
        target,
        true,
        StandardActionTagProcessor.PRECEDENCE,
        false);
    this.target = target;
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName name,
      @Nullable String text,
      IElementTagStructureHandler element) {
    boolean isAction = target.equals("action");
    Object result =
        text == null || text.isBlank()
            ? null
            : EngineEventUtils.computeAttributeExpression(context, tag, name, text)
                .execute(
                    context,
                    StandardExpressionExecutionContext.RESTRICTED_WITH_NORMAL_LINK_PARAMETERS);
    if (result == NoOpToken.VALUE) {
      element.removeAttribute(name);
      return;
    }
    String url = Objects.toString(result, "");
    PageScope scope = PageScope.find(context);
    if (scope != null && isAction) {
      url = scope.processAction(url, requireNonNullElse(Tags.attribute(tag, "method"), "GET"));
      if (Tags.is(tag, "form")) {
        element.insertImmediatelyAfter(Tags.hidden(context, scope.extraHiddenFields()), false);
      }
    } else if (scope != null) {
      url = scope.processUrl(url);
    }
    element.replaceAttribute(
        name, target, EscapedAttributeUtils.escapeAttribute(TemplateMode.HTML, url));
  }
}
