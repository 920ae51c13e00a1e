package io.foyer.jsp.internal;

import jakarta.servlet.jsp.PageContext;

/** The {@code nestedPath} tag: makes the paths in its body relative to one more step. */
public final class NestedPathAction extends PageAction {
  private String path = "";

  public void setPath(String path) {
    this.path = path.isEmpty() || path.endsWith(".") ? path : path + ".";
  }

  @Override
  protected int begin() {
    expose(NESTED_PATH, nestedPath() + path, PageContext.REQUEST_SCOPE);
    return EVAL_BODY_INCLUDE;
  }
}
