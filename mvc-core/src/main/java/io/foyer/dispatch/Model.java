package io.foyer.dispatch;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that a view will render. An attribute added without a name is named after its
 * class: {@code order} for an {@code Order}, {@code orderList} for an array or collection of them.
 */
public interface Model {
  Model addAttribute(String name, @Nullable Object value);

  /** Adds the value under its conventional name. An empty collection has none, and is left out. */
  Model addAttribute(Object value);

  Model addAllAttributes(Collection<?> values);

  Model addAllAttributes(Map<String, ?> attributes);

  /** Adds those attributes whose names are still free. */
  Model mergeAttributes(Map<String, ?> attributes);

  boolean containsAttribute(String name);

  @Nullable Object getAttribute(String name);

  /** A live view of the attributes. */
  Map<String, Object> asMap();
}
