package io.foyer.jsp.internal;

import jakarta.servlet.jsp.JspException;
import org.jspecify.annotations.Nullable;

/** The {@code param} tag: a variable or query parameter of the enclosing URL. */
public final class ParamAction extends PageAction {
  private String name = "";
  private @Nullable String value;

  public void setName(String name) {
    this.name = name;
  }

  public void setValue(@Nullable String value) {
    this.value = value;
  }

  @Override
  protected int begin() {
    return EVAL_BODY_BUFFERED;
  }

  @Override
  protected void end() throws JspException {
    String body = body();
    enclosing(UrlAction.class, "A param tag belongs inside a url tag.")
        .addParameter(name, value != null || body == null ? value : body.strip());
  }
}
