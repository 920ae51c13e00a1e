package io.foyer.bind;

import java.beans.PropertyEditorSupport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and prints a boolean, with the usual words or with two of the application's own. */
public class CustomBooleanEditor extends PropertyEditorSupport {

  private final List<String> yes;
  private final List<String> no;
  private final boolean allowEmpty;

  /** Creates an editor for true, on, yes, 1 and their opposites; empty text may stand for null. */
  public CustomBooleanEditor(boolean allowEmpty) {
    this(null, null, allowEmpty);
  }

  public CustomBooleanEditor(
      @Nullable String trueString, @Nullable String falseString, boolean allowEmpty) {
    this.yes = trueString != null ? List.of(trueString) : List.of("true", "on", "yes", "1");
    this.no = falseString != null ? List.of(falseString) : List.of("false", "off", "no", "0");
    this.allowEmpty = allowEmpty;
  }

  @Override
  public void setAsText(String text) {
    String word = text.trim();
    if (allowEmpty && word.isEmpty()) {
      setValue(null);
    } else if (yes.stream().anyMatch(word::equalsIgnoreCase)) {
      setValue(true);
    } else if (no.stream().anyMatch(word::equalsIgnoreCase)) {
      setValue(false);
    } else {
      throw new IllegalArgumentException("Invalid boolean value [" + text + "]");
    }
  }

  @Override
  public String getAsText() {
    return getValue() instanceof Boolean value ? (value ? yes : no).get(0) : "";
  }
}
