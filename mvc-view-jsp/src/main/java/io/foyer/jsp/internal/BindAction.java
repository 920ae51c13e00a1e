package io.foyer.jsp.internal;

import io.foyer.view.BindStatus;

/** The {@code bind} tag: gives its body the {@link BindStatus} of a path as {@code status}. */
public final class BindAction extends PageAction {
  private String path = "";
  private boolean ignoreNestedPath;

  public void setPath(String path) {
    this.path = path;
  }

  public void setIgnoreNestedPath(boolean ignoreNestedPath) {
    this.ignoreNestedPath = ignoreNestedPath;
  }

  @Override
  protected int begin() {
    exposeVariable("status", status());
    return EVAL_BODY_INCLUDE;
  }

  BindStatus status() {
    boolean complete = ignoreNestedPath || (path + ".").startsWith(nestedPath());
    return context().getBindStatus(complete ? path : nestedPath() + path, escapes(false));
  }
}
