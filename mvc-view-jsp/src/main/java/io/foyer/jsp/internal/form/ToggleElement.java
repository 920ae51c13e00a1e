package io.foyer.jsp.internal.form;

import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A tag that writes checkboxes or radio buttons. */
public abstract class ToggleElement extends FieldElement {
  private final String type;

  ToggleElement(String type) {
    this.type = type;
  }

  /** Adds one control and, unless the label is null, its label. */
  final void toggle(
      Markup html, String controlId, String value, boolean checked, @Nullable String label)
      throws JspException {
    openControl(html, "input", controlId).attribute("type", type);
    html.attribute("value", processed(name(), value, type)).flag("checked", checked).endEmpty();
    if (label != null) {
      html.open("label").optional("for", controlId).endStartTag().text(label).close("label");
    }
  }

  final boolean isCheckbox() {
    return type.equals("checkbox");
  }

  /** Writes the controls. A browser sends nothing for unchecked boxes, so those get a marker. */
  final int finish(Markup html) throws IOException {
    write(isCheckbox() && !disabled ? marker(html, "on") : html);
    return SKIP_BODY;
  }
}
