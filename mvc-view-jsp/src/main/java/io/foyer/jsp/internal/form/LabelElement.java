package io.foyer.jsp.internal.form;

import io.foyer.util.StringUtils;
import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The {@code label} tag. */
public final class LabelElement extends FieldElement {
  private @Nullable String target;

  public void setFor(String target) {
    this.target = target;
  }

  @Override
  int render() throws IOException, JspException {
    write(
        open(markup(), "label", id, null)
            .optional("for", StringUtils.hasText(target) ? target : Choices.id(name()))
            .endStartTag());
    return EVAL_BODY_INCLUDE;
  }

  @Override
  protected void end() throws IOException {
    write("</label>");
  }
}
