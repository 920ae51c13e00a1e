package io.foyer.jsp.internal.form;

/** The {@code password} tag, which leaves the value out unless told to show it. */
public final class PasswordElement extends InputElement {
  private boolean showPassword;

  public void setShowPassword(boolean showPassword) {
    this.showPassword = showPassword;
  }

  @Override
  String type() {
    return "password";
  }

  @Override
  String value() {
    String value = super.value(); // read either way, so that a wrong path is reported
    return showPassword ? value : "";
  }
}
