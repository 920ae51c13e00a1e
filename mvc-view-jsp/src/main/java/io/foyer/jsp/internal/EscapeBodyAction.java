package io.foyer.jsp.internal;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.jsp.JspException;
import java.io.IOException;

/** The {@code escapeBody} tag: escapes what its body writes, for HTML, JavaScript or both. */
public final class EscapeBodyAction extends TextAction {
  @Override
  protected int begin() {
    return EVAL_BODY_BUFFERED;
  }

  @Override
  protected void end() throws IOException, JspException {
    deliver(requireNonNullElse(body(), ""), false);
  }
}
