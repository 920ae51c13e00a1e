package io.foyer.thymeleaf.internal;

import io.foyer.util.HtmlUtils;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * {@code th:method}: a form with a method that browsers cannot send is posted, and names it in
 * {@code _method}.
 */
final class MethodAttribute extends AbstractStandardExpressionAttributeTagProcessor {
  /** Before {@code th:action}, which reads the result. */
  private static final int PRECEDENCE = 990;

  MethodAttribute(String prefix) {
    super(TemplateMode.HTML, prefix, "method", PRECEDENCE, false);
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName name,
      String text,
      @Nullable Object result,
      IElementTagStructureHandler element) {
    String method = Objects.toString(result, "");
    if (method.isEmpty()) {
      element.removeAttribute("method");
      element.removeAttribute(name);
      return;
    }
    if (Tags.is(tag, "form")
        && !List.of("get", "post", "dialog").contains(method.toLowerCase(Locale.ROOT))) {
      PageScope scope = PageScope.find(context);
      element.insertImmediatelyAfter(
          Tags.hidden(
              context,
              Map.of(
                  "_method",
                  scope == null ? method : scope.processValue("_method", method, "hidden"))),
          false);
      method = "post";
    }
    element.replaceAttribute(name, "method", HtmlUtils.htmlEscape(method));
  }
}
