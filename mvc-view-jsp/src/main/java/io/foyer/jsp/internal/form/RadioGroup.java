package io.foyer.jsp.internal.form;

/** The {@code radiobuttons} tag. */
public final class RadioGroup extends ToggleGroup {
  public RadioGroup() {
    super("radio");
  }
}
