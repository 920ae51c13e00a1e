package io.foyer.jsp.internal;

/** The {@code htmlEscape} tag: sets whether the rest of the page's tags escape what they write. */
public final class DefaultEscapeAction extends PageAction {
  private boolean escape;

  public void setDefaultHtmlEscape(boolean escape) {
    this.escape = escape;
  }

  @Override
  protected int begin() {
    context().setDefaultHtmlEscape(escape);
    return EVAL_BODY_INCLUDE;
  }
}
