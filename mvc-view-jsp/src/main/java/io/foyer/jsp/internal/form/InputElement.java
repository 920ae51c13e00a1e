package io.foyer.jsp.internal.form;

import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import java.io.IOException;
import java.util.Objects;

/** The {@code input} tag: a text field, or whichever kind its {@code type} attribute names. */
public class InputElement extends FieldElement {
  private boolean readonly;

  public final void setReadonly(boolean readonly) {
    this.readonly = readonly;
  }

  String type() throws JspException {
    String type = Objects.toString(passedOn.remove("type"), "");
    if (type.equals("checkbox") || type.equals("radio")) {
      throw new JspTagException(
          "The input tag cannot have the type \""
              + type
              + "\". Use the checkbox or radiobutton tag.");
    }
    return type.isEmpty() ? "text" : type;
  }

  String value() {
    return field().getDisplayValue();
  }

  @Override
  final int render() throws IOException, JspException {
    String type = type();
    Markup html = openControl(markup(), "input", elementId()).flag("readonly", readonly);
    write(
        html.attribute("type", type)
            .attribute("value", processed(name(), value(), type))
            .endEmpty());
    return SKIP_BODY;
  }
}
