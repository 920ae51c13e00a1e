package io.foyer.jsp.internal.form;

import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code button} tag: a submit button, unless its {@code type} attribute says otherwise. */
public final class ButtonElement extends HtmlElement {
  private @Nullable String name;
  private String value = "Submit";
  private boolean disabled;

  public void setName(String name) {
    this.name = name;
  }

  public void setValue(String value) {
    this.value = value;
  }

  public void setDisabled(boolean disabled) {
    this.disabled = disabled;
  }

  @Override
  protected int begin() throws IOException, JspException {
    Markup html =
        open(markup(), "button", id != null ? id : name == null ? null : Choices.id(name), name);
    write(
        html.attribute("type", "submit")
            .attribute("value", processed(name, value, "submit"))
            .flag("disabled", disabled)
            .endStartTag());
    return EVAL_BODY_INCLUDE;
  }

  @Override
  protected void end() throws IOException {
    write("</button>");
  }
}
