package io.foyer.bind;

import io.foyer.convert.DefaultConversionService;
import io.foyer.convert.internal.NumberText;
import io.foyer.core.internal.Types;
import java.beans.PropertyEditorSupport;
import java.text.NumberFormat;
import org.jspecify.annotations.Nullable;

/** Reads and prints one class of numbers, plainly or with a format. */
public class CustomNumberEditor extends PropertyEditorSupport {

  private final Class<?> numberClass;
  private final @Nullable NumberFormat format;
  private final boolean allowEmpty;

  /** Creates an editor; if empty text is allowed, it stands for null. */
  public CustomNumberEditor(Class<? extends Number> numberClass, boolean allowEmpty) {
    this(numberClass, null, allowEmpty);
  }

  public CustomNumberEditor(
      Class<? extends Number> numberClass,
      @Nullable NumberFormat numberFormat,
      boolean allowEmpty) {
    this.numberClass = Types.boxed(numberClass);
    this.format = numberFormat;
    this.allowEmpty = allowEmpty;
  }

  @Override
  public void setAsText(String text) {
    if (text.isBlank() && !allowEmpty) {
      throw new NumberFormatException("A number is required");
    } else if (text.isBlank() || format == null) {
      setValue(new DefaultConversionService().convert(text, numberClass));
    } else {
      setValue(NumberText.parse(text.strip(), format));
    }
  }

  @Override
  public void setValue(@Nullable Object value) {
    super.setValue(value instanceof Number number ? NumberText.as(numberClass, number) : value);
  }

  @Override
  public String getAsText() {
    return getValue() == null
        ? ""
        : format == null ? getValue().toString() : format.format(getValue());
  }
}
