package io.foyer.jsp.internal;

import io.foyer.view.internal.Choices;
import jakarta.servlet.jsp.JspException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The {@code transform} tag: prints a value as the field of the enclosing {@code bind} tag would.
 */
public final class TransformAction extends TextAction {
  private @Nullable Object value;

  public void setValue(@Nullable Object value) {
    this.value = value;
  }

  @Override
  protected int begin() throws IOException, JspException {
    BindAction bind = enclosing(BindAction.class, "A transform tag belongs inside a bind tag.");
    if (value != null) {
      deliver(Choices.print(bind.status(), value), true);
    }
    return SKIP_BODY;
  }
}
