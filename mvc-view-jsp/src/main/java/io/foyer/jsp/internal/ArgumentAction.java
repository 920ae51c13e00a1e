package io.foyer.jsp.internal;

import jakarta.servlet.jsp.JspException;
import org.jspecify.annotations.Nullable;

/** The {@code argument} tag: one more argument of the enclosing message. */
public final class ArgumentAction extends PageAction {
  private @Nullable Object value;
  private boolean hasValue;

  public void setValue(@Nullable Object value) {
    this.value = value;
    this.hasValue = true;
  }

  @Override
  protected int begin() {
    return EVAL_BODY_BUFFERED;
  }

  @Override
  protected void end() throws JspException {
    String body = body();
    enclosing(MessageAction.class, "An argument tag belongs inside a message tag.")
        .addArgument(hasValue || body == null ? value : body.strip());
  }
}
