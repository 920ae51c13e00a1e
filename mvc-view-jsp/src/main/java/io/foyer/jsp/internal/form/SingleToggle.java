package io.foyer.jsp.internal.form;

import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code checkbox} and {@code radiobutton} tags. */
public abstract class SingleToggle extends ToggleElement {
  private @Nullable Object value;
  private @Nullable Object label;

  SingleToggle(String type) {
    super(type);
  }

  public final void setValue(@Nullable Object value) {
    this.value = value;
  }

  public final void setLabel(@Nullable Object label) {
    this.label = label;
  }

  @Override
  final int render() throws IOException, JspException {
    Object submitted = isCheckbox() && Choices.isFlag(field()) ? "true" : value;
    if (submitted == null && isCheckbox()) {
      throw new JspTagException(
          "The checkbox for \""
              + name()
              + "\" needs a value, because the property is not a boolean.");
    }
    Markup html = markup();
    String controlId = id != null ? id : nextId(Choices.id(name()));
    toggle(
        html,
        controlId,
        Choices.print(field(), submitted),
        Choices.isChosen(field(), submitted),
        label == null ? null : Choices.print(field(), label));
    return finish(html);
  }
}
