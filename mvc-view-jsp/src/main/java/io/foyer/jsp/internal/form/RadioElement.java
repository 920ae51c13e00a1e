package io.foyer.jsp.internal.form;

/** The {@code radiobutton} tag. */
public final class RadioElement extends SingleToggle {
  public RadioElement() {
    super("radio");
  }
}
