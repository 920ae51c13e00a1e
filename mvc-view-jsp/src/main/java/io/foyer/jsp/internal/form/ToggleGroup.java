package io.foyer.jsp.internal.form;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code checkboxes} and {@code radiobuttons} tags: a labelled control for each item. */
public abstract class ToggleGroup extends ToggleElement {
  private @Nullable Object items;
  private @Nullable String itemValue;
  private @Nullable String itemLabel;
  private String element = "span";
  private String delimiter = "";

  ToggleGroup(String type) {
    super(type);
  }

  public final void setItems(@Nullable Object items) {
    this.items = items;
  }

  public final void setItemValue(String itemValue) {
    this.itemValue = itemValue;
  }

  public final void setItemLabel(String itemLabel) {
    this.itemLabel = itemLabel;
  }

  public final void setElement(String element) {
    this.element = element;
  }

  public final void setDelimiter(String delimiter) {
    this.delimiter = delimiter;
  }

  @Override
  final int render() throws IOException, JspException {
    List<Choice> choices = Choice.listOf(field(), items, itemValue, itemLabel);
    if (items == null && choices.isEmpty()) {
      throw new JspTagException(
          "The items for \""
              + name()
              + "\" are null, and the property is not an enum. Add them to the model.");
    }
    Markup html = markup();
    String before = "";
    for (Choice choice : choices) {
      html.open(element).endStartTag().raw(before);
      toggle(
          html,
          elementId().isEmpty() ? "" : nextId(elementId()),
          choice.value(),
          choice.chosen(),
          choice.label());
      html.close(element);
      before = delimiter;
    }
    return finish(html);
  }
}
