package io.foyer.jsp.internal.form;

/** The {@code checkbox} tag. */
public final class CheckboxElement extends SingleToggle {
  public CheckboxElement() {
    super("checkbox");
  }
}
