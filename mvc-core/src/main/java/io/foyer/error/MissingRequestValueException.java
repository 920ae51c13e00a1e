package io.foyer.error;

import io.foyer.http.HttpStatus;

/** A required named value is absent from the request, or was converted to null. */
public class MissingRequestValueException extends ServletRequestBindingException {
  private final boolean missingAfterConversion;

  public MissingRequestValueException(String message) {
    this(message, false);
  }

  public MissingRequestValueException(String message, boolean missingAfterConversion) {
    super(message);
    this.missingAfterConversion = missingAfterConversion;
  }

  MissingRequestValueException(
      HttpStatus status,
      String kind,
      String shortKind,
      String name,
      String type,
      boolean missingAfterConversion) {
    super(
        status,
        "Required "
            + kind
            + " '"
            + name
            + "' for method parameter type "
            + type
            + " is "
            + (missingAfterConversion ? "present but converted to null" : "not present"),
        "Required " + shortKind + " '" + name + "' is not present.");
    about(name);
    this.missingAfterConversion = missingAfterConversion;
  }

  /** Whether the request had the value, but as text that stands for null, such as "". */
  public boolean isMissingAfterConversion() {
    return missingAfterConversion;
  }
}
