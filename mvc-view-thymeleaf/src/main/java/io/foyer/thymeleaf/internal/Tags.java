package io.foyer.thymeleaf.internal;

import io.foyer.util.HtmlUtils;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;

/** Reads and writes the parts of a tag, which Thymeleaf holds in their escaped form. */
final class Tags {
  private Tags() {}

  static @Nullable String attribute(IProcessableElementTag tag, String name) {
    return EscapedAttributeUtils.unescapeAttribute(TemplateMode.HTML, tag.getAttributeValue(name));
  }

  static void set(IElementTagStructureHandler element, String name, String value) {
    element.setAttribute(name, HtmlUtils.htmlEscape(value));
  }

  static void flag(IElementTagStructureHandler element, String name, boolean on) {
    if (on) {
      element.setAttribute(name, name);
    } else {
      element.removeAttribute(name);
    }
  }

  static boolean is(IProcessableElementTag tag, String name) {
    return tag.getElementCompleteName().equalsIgnoreCase(name);
  }

  /** A hidden input for each of the fields. */
  static IModel hidden(ITemplateContext context, Map<String, String> fields) {
    IModelFactory factory = context.getModelFactory();
    IModel model = factory.createModel();
    fields.forEach(
        (name, value) -> {
          Map<String, String> attributes = new LinkedHashMap<>();
          attributes.put("type", "hidden");
          attributes.put("name", HtmlUtils.htmlEscape(name));
          attributes.put("value", HtmlUtils.htmlEscape(value));
          model.add(
              factory.createStandaloneElementTag(
                  "input", attributes, AttributeValueQuotes.DOUBLE, false, true));
        });
    return model;
  }

  /**
   * An attribute's text after its {@code __...__} parts, as in {@code *{lines[__${i}__].item}}, are
   * filled in.
   */
  static String preprocessed(ITemplateContext context, String text) {
    return StandardExpressions.getExpressionParser(context.getConfiguration())
        .parseExpression(context, text)
        .getStringRepresentation();
  }
}
