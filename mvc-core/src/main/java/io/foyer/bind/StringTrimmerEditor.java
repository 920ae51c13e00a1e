package io.foyer.bind;

import java.beans.PropertyEditorSupport;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Trims text, and can delete characters from it and turn empty text into null. */
public class StringTrimmerEditor extends PropertyEditorSupport {

  private final String charsToDelete;
  private final boolean emptyAsNull;

  public StringTrimmerEditor(boolean emptyAsNull) {
    this("", emptyAsNull);
  }

  public StringTrimmerEditor(String charsToDelete, boolean emptyAsNull) {
    this.charsToDelete = charsToDelete;
    this.emptyAsNull = emptyAsNull;
  }

  @Override
  public void setAsText(@Nullable String text) {
    String value = text == null ? null : text.trim();
    for (int i = 0; value != null && i < charsToDelete.length(); i++) {
      value = value.replace(charsToDelete.substring(i, i + 1), "");
    }
    setValue(emptyAsNull && "".equals(value) ? null : value);
  }

  @Override
  public String getAsText() {
    return Objects.toString(getValue(), "");
  }
}
