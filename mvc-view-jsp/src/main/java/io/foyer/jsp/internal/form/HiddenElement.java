package io.foyer.jsp.internal.form;

/** The {@code hidden} tag. */
public final class HiddenElement extends InputElement {
  @Override
  String type() {
    return "hidden";
  }
}
