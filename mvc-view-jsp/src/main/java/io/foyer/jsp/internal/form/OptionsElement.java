package io.foyer.jsp.internal.form;

import io.foyer.util.StringUtils;
import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The {@code options} tag: an option for each item, or for each constant of the field's enum type.
 */
public final class OptionsElement extends HtmlElement {
  private @Nullable Object items;
  private @Nullable String itemValue;
  private @Nullable String itemLabel;
  private boolean disabled;

  public void setItems(@Nullable Object items) {
    this.items = items;
  }

  public void setItemValue(String itemValue) {
    this.itemValue = itemValue;
  }

  public void setItemLabel(String itemLabel) {
    this.itemLabel = itemLabel;
  }

  public void setDisabled(boolean disabled) {
    this.disabled = disabled;
  }

  @Override
  protected int begin() throws IOException, JspException {
    SelectElement select =
        enclosing(SelectElement.class, "An options tag belongs inside a select tag.");
    Markup html = markup();
    for (Choice choice : Choice.listOf(select.field(), items, itemValue, itemLabel)) {
      open(html, "option", StringUtils.hasText(id) ? nextId(id) : null, null)
          .flag("disabled", disabled);
      select.option(html, choice.value(), choice.chosen()).text(choice.label()).close("option");
    }
    write(html);
    return SKIP_BODY;
  }
}
