package io.foyer.core.internal;

/** Something in the application that cannot be planned. Whoever knows its place reports it. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Mistake(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
