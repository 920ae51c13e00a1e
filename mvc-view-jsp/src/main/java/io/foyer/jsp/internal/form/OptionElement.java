package io.foyer.jsp.internal.form;

import static java.util.Objects.requireNonNullElse;

import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.PageContext;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code option} tag. Its text is its body, or else its label, or else its value. */
public final class OptionElement extends HtmlElement {
  private @Nullable Object value;
  private @Nullable String label;
  private boolean disabled;

  public void setValue(@Nullable Object value) {
    this.value = value;
  }

  public void setLabel(@Nullable String label) {
    this.label = label;
  }

  public void setDisabled(boolean disabled) {
    this.disabled = disabled;
  }

  private SelectElement select() throws JspException {
    return enclosing(SelectElement.class, "An option tag belongs inside a select tag.");
  }

  @Override
  protected int begin() throws JspException {
    expose("value", value, PageContext.PAGE_SCOPE);
    expose(
        "displayValue",
        markup().text(Choices.print(select().field(), value)).toString(),
        PageContext.PAGE_SCOPE);
    return EVAL_BODY_BUFFERED;
  }

  @Override
  protected void end() throws IOException, JspException {
    SelectElement select = select();
    String text = Choices.print(select.field(), value);
    Markup html = open(markup(), "option", id, null).flag("disabled", disabled);
    select.option(html, text, Choices.isChosen(select.field(), value));
    String body = body();
    write(
        (body != null && !body.isBlank()
                ? html.raw(body)
                : html.text(requireNonNullElse(label, text)))
            .close("option"));
  }
}
