package io.foyer.jsp.internal.form;

import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code select} tag. Its options come from {@code items}, or else from its body. */
public final class SelectElement extends FieldElement {
  private @Nullable Object items;
  private @Nullable String itemValue;
  private @Nullable String itemLabel;
  private @Nullable Object multiple;
  private boolean hasItems;

  public void setItems(@Nullable Object items) {
    this.items = items;
    this.hasItems = true;
  }

  public void setItemValue(String itemValue) {
    this.itemValue = itemValue;
  }

  public void setItemLabel(String itemLabel) {
    this.itemLabel = itemLabel;
  }

  public void setMultiple(@Nullable Object multiple) {
    this.multiple = multiple;
  }

  private boolean isMultiple() {
    return multiple == null
        ? Choices.isMultiple(field())
        : multiple.toString().equalsIgnoreCase("multiple")
            || Boolean.parseBoolean(multiple.toString());
  }

  @Override
  int render() throws IOException, JspException {
    Markup html =
        openControl(markup(), "select", elementId()).flag("multiple", isMultiple()).endStartTag();
    if (items != null) {
      for (Choice choice : Choice.listOf(field(), items, itemValue, itemLabel)) {
        option(html.open("option"), choice.value(), choice.chosen())
            .text(choice.label())
            .close("option");
      }
    }
    write(html);
    return hasItems ? SKIP_BODY : EVAL_BODY_INCLUDE;
  }

  /** Completes the start tag of one of this element's options. */
  Markup option(Markup html, String value, boolean chosen) {
    return html.attribute("value", processed(name(), value, "option"))
        .flag("selected", chosen)
        .endStartTag();
  }

  @Override
  protected void end() throws IOException {
    Markup html = markup().close("select");
    write(isMultiple() ? marker(html, "1") : html);
  }
}
