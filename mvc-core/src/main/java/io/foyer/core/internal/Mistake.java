package io.foyer.core.internal;

/** Something in the application that cannot be planned. Whoever knows its place reports it. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean omission;

  public Mistake(String message) {
    this(message, false);
  }

  private Mistake(String message, boolean omission) {
    super(message);
    this.omission = omission;
  }

  /** A mistake that more configuration would cure, such as a converter that is missing. */
  public static Mistake omission(String message) {
    return new Mistake(message, true);
  }

  public boolean isOmission() {
    return omission;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
