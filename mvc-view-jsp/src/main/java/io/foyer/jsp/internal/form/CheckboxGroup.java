package io.foyer.jsp.internal.form;

/** The {@code checkboxes} tag. */
public final class CheckboxGroup extends ToggleGroup {
  public CheckboxGroup() {
    super("checkbox");
  }
}
