package io.foyer.thymeleaf.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.util.HtmlUtils;
import io.foyer.util.StringUtils;
import io.foyer.view.BindStatus;
import io.foyer.view.internal.Choices;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * {@code th:field}: gives an input, select or textarea its id, name and state from the form object.
 */
final class FieldAttribute extends AbstractAttributeTagProcessor {
  /** After the attributes that set {@code value}, {@code type}, {@code id} and {@code disabled}. */
  static final int PRECEDENCE = 1700;

  FieldAttribute(String prefix) {
    super(TemplateMode.HTML, prefix, null, false, "field", true, PRECEDENCE, true);
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName attribute,
      String text,
      IElementTagStructureHandler element) {
    String kind = kindOf(tag);
    BindStatus field = PageScope.status(context, Tags.preprocessed(context, text));
    PageScope scope = PageScope.of(context);
    String name = requireNonNullElse(field.getExpression(), "");
    if (!StringUtils.hasText(tag.getAttributeValue("id"))) {
      String id = Choices.id(name);
      boolean oneOfMany = kind.equals("checkbox") || kind.equals("radio");
      Tags.set(
          element,
          "id",
          oneOfMany ? id + context.getIdentifierSequences().getAndIncrementIDSeq(id) : id);
    }
    Tags.set(element, "name", name);
    element.setLocalVariable(PageScope.FIELD, field);
    switch (kind) {
      case "checkbox", "radio" -> {
        String value =
            kind.equals("checkbox") && Choices.isFlag(field)
                ? "true"
                : Tags.attribute(tag, "value");
        if (value == null) {
          throw new TemplateProcessingException(
              "The " + kind + " for \"" + name + "\" needs a value or th:value attribute.");
        }
        Tags.set(element, "value", scope.processValue(name, value, kind));
        Tags.flag(element, "checked", Choices.isChosen(field, value));
        if (kind.equals("checkbox") && !tag.hasAttribute("disabled")) {
          element.insertImmediatelyAfter(marker(context, name, "on"), false);
        }
      }
      case "select" -> {
        if (tag.hasAttribute("multiple") && !tag.hasAttribute("disabled")) {
          element.insertBefore(marker(context, name, "1"));
        }
      }
      case "textarea" -> {
        String value = scope.processValue(name, field.getDisplayValue(), kind);
        String spare =
            value.startsWith("\r\n")
                ? "\r\n"
                : value.startsWith("\n") || value.startsWith("\r") ? value.substring(0, 1) : "";
        element.setBody(
            spare + HtmlUtils.htmlEscape(value), false); // browsers drop the first line break
      }
      case "file" -> {}
      default ->
          Tags.set(
              element,
              "value",
              scope.processValue(
                  name, kind.equals("password") ? "" : field.getDisplayValue(), kind));
    }
  }

  private static String kindOf(IProcessableElementTag tag) {
    if (Tags.is(tag, "input")) {
      return requireNonNullElse(Tags.attribute(tag, "type"), "text").toLowerCase(Locale.ROOT);
    }
    if (!Tags.is(tag, "select") && !Tags.is(tag, "textarea")) {
      throw new TemplateProcessingException(
          "th:field belongs on input, select or textarea, not on "
              + tag.getElementCompleteName()
              + ".");
    }
    return tag.getElementCompleteName().toLowerCase(Locale.ROOT);
  }

  /** Tells the binder that the control was on the page, though nothing was chosen. */
  private static IModel marker(ITemplateContext context, String name, String value) {
    return Tags.hidden(
        context,
        Map.of("_" + name, PageScope.of(context).processValue("_" + name, value, "hidden")));
  }
}
