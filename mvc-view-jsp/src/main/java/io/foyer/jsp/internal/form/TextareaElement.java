package io.foyer.jsp.internal.form;

import jakarta.servlet.jsp.JspException;
import java.io.IOException;

/** The {@code textarea} tag. */
public final class TextareaElement extends FieldElement {
  private boolean readonly;

  public void setReadonly(boolean readonly) {
    this.readonly = readonly;
  }

  @Override
  int render() throws IOException, JspException {
    String value = processed(name(), field().getDisplayValue(), "textarea");
    Markup html =
        openControl(markup(), "textarea", elementId()).flag("readonly", readonly).endStartTag();
    html.raw("\r\n"); // browsers drop the first line break, which must not be the value's own
    write(html.text(escapes(true) ? value : value.replace("</", "&lt;/")).close("textarea"));
    return SKIP_BODY;
  }
}
