package io.foyer.view.internal;

import io.foyer.validation.BindingResult;
import io.foyer.validation.internal.FormValues;
import io.foyer.view.BindStatus;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a form control prints its choices, and which of them it shows as chosen. */
public final class Choices {
  private Choices() {}

  /** The items of an array or collection, without nulls. Any other value is its own only item. */
  public static List<Object> elements(@Nullable Object value) {
    List<Object> elements = new ArrayList<>();
    if (value instanceof Collection<?> collection) {
      elements.addAll(collection);
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        elements.add(Array.get(value, i));
      }
    } else if (value != null) {
      elements.add(value);
    }
    elements.removeAll(Collections.singleton(null));
    return elements;
  }

  /** The text that, when submitted for the field, binds to the value. */
  public static String print(BindStatus field, @Nullable Object value) {
    if (value == null || value instanceof String) {
      return value == null ? "" : (String) value;
    }
    if (field.getErrors() instanceof BindingResult result && field.getExpression() != null) {
      return FormValues.print(result, field.getExpression(), value);
    }
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }

  /**
   * Whether the field holds the candidate, or something that would be submitted as the same text.
   */
  public static boolean isChosen(BindStatus field, @Nullable Object candidate) {
    Object actual = field.getActualValue();
    String text = print(field, candidate);
    if ((field.getValue() != null || printsNullAsEmpty(field))
        && !isMultiple(field)
        && text.equals(field.getDisplayValue())) {
      return true;
    }
    for (Object held : elements(actual instanceof Map<?, ?> map ? map.keySet() : actual)) {
      if (held.equals(candidate)
          || text.equals(print(field, held))
          || text.equals(held.toString())) {
        return true;
      }
      if (held instanceof Boolean flag
          && text.matches(flag ? "(?i)true|on|yes|1" : "(?i)false|off|no|0")) {
        return true;
      }
    }
    return false;
  }

  /** A formatter prints null as empty text; the plain types that need none leave it unset. */
  private static boolean printsNullAsEmpty(BindStatus field) {
    Class<?> type = field.getValueType();
    return type != null && !type.isEnum() && !type.getName().startsWith("java.lang.");
  }

  /** Whether the field takes several values. */
  public static boolean isMultiple(BindStatus field) {
    Class<?> type = field.getValueType();
    return type != null
        && (type.isArray()
            || Collection.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type));
  }

  /** Whether the field is a yes or no. */
  public static boolean isFlag(BindStatus field) {
    return field.getValueType() == boolean.class || field.getValueType() == Boolean.class;
  }

  /** The HTML id for a field's name. */
  public static String id(String name) {
    return name.replace("[", "").replace("]", "");
  }
}
