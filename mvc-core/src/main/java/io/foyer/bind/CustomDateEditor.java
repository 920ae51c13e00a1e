package io.foyer.bind;

import java.beans.PropertyEditorSupport;
import java.text.DateFormat;
import java.text.ParseException;
import java.util.Date;

/**
 * Reads and prints a {@link Date} with a format. Neither is thread-safe: create both per binder.
 */
public class CustomDateEditor extends PropertyEditorSupport {

  private final DateFormat format;
  private final boolean allowEmpty;
  private final int exactLength;

  /** Creates an editor; if empty text is allowed, it stands for null. */
  public CustomDateEditor(DateFormat dateFormat, boolean allowEmpty) {
    this(dateFormat, allowEmpty, -1);
  }

  /** Creates an editor that also insists on the length of the text. */
  public CustomDateEditor(DateFormat dateFormat, boolean allowEmpty, int exactDateLength) {
    this.format = dateFormat;
    this.allowEmpty = allowEmpty;
    this.exactLength = exactDateLength;
  }

  @Override
  public void setAsText(String text) {
    if (allowEmpty && text.isBlank()) {
      setValue(null);
    } else if (exactLength >= 0 && text.length() != exactLength) {
      throw new IllegalArgumentException(
          "Could not parse date: it is not exactly " + exactLength + " characters long");
    } else {
      try {
        setValue(format.parse(text));
      } catch (ParseException e) {
        throw new IllegalArgumentException("Could not parse date: " + e.getMessage(), e);
      }
    }
  }

  @Override
  public String getAsText() {
    return getValue() instanceof Date date ? format.format(date) : "";
  }
}
