package io.foyer.jsp.internal;

import io.foyer.validation.Errors;

/** The {@code hasBindErrors} tag: runs its body, with {@code errors}, if a form object has any. */
public final class BindErrorsAction extends PageAction {
  private String name = "";

  public void setName(String name) {
    this.name = name;
  }

  @Override
  protected int begin() {
    Errors errors = context().getErrors(name);
    if (errors == null || !errors.hasErrors()) {
      return SKIP_BODY;
    }
    exposeVariable("errors", errors);
    return EVAL_BODY_INCLUDE;
  }
}
