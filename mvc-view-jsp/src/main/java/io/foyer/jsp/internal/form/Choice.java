package io.foyer.jsp.internal.form;

import io.foyer.validation.internal.FormValues;
import io.foyer.view.BindStatus;
import io.foyer.view.internal.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One option, checkbox or radio button, as text. */
record Choice(String value, String label, boolean chosen) {
  /**
   * The choices for an array, collection or map. Without one, they are the constants of the field's
   * enum type, or none.
   *
   * @param valueProperty the property of each item, or of each key, to submit; null for the item
   *     itself
   * @param labelProperty the property of each item, or of each map value, to show
   */
  static List<Choice> listOf(
      BindStatus field,
      @Nullable Object items,
      @Nullable String valueProperty,
      @Nullable String labelProperty) {
    List<Choice> choices = new ArrayList<>();
    Class<?> type = field.getValueType();
    if (items instanceof Map<?, ?> map) {
      map.forEach(
          (key, label) ->
              choices.add(of(field, key, read(key, valueProperty), read(label, labelProperty))));
    } else {
      for (Object item :
          Choices.elements(items == null && type != null ? type.getEnumConstants() : items)) {
        choices.add(of(field, item, read(item, valueProperty), read(item, labelProperty)));
      }
    }
    return choices;
  }

  private static Choice of(
      BindStatus field, @Nullable Object item, @Nullable Object value, @Nullable Object label) {
    boolean chosen =
        Choices.isChosen(field, value) || (item != value && Choices.isChosen(field, item));
    return new Choice(Choices.print(field, value), Choices.print(field, label), chosen);
  }

  private static @Nullable Object read(@Nullable Object item, @Nullable String property) {
    return item == null || property == null || property.isEmpty()
        ? item
        : FormValues.read(item, property);
  }
}
