package io.foyer.dispatch;

import static java.util.Objects.requireNonNull;

import io.foyer.dispatch.internal.AttributeNames;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map of model attributes, with the chainable methods and naming rule of {@link Model}. */
public class ModelMap extends LinkedHashMap<String, Object> {
  private static final long serialVersionUID = 1;

  public ModelMap() {}

  public ModelMap(String name, @Nullable Object value) {
    super.put(name, value);
  }

  public ModelMap(Object value) {
    addAttribute(value);
  }

  public ModelMap addAttribute(String name, @Nullable Object value) {
    put(requireNonNull(name, "A model attribute needs a name"), value);
    return this;
  }

  public ModelMap addAttribute(Object value) {
    requireNonNull(value, "A null model attribute needs a name");
    if (!(value instanceof Collection<?> values && values.isEmpty())) {
      addAttribute(AttributeNames.of(value), value);
    }
    return this;
  }

  public ModelMap addAllAttributes(@Nullable Collection<?> values) {
    if (values != null) {
      values.forEach(this::addAttribute);
    }
    return this;
  }

  public ModelMap addAllAttributes(@Nullable Map<String, ?> attributes) {
    if (attributes != null) {
      putAll(attributes);
    }
    return this;
  }

  public ModelMap mergeAttributes(@Nullable Map<String, ?> attributes) {
    if (attributes != null) {
      for (Map.Entry<String, ?> attribute : attributes.entrySet()) {
        if (!containsKey(attribute.getKey())) {
          put(attribute.getKey(), attribute.getValue());
        }
      }
    }
    return this;
  }

  public boolean containsAttribute(String name) {
    return containsKey(name);
  }

  public @Nullable Object getAttribute(String name) {
    return get(name);
  }
}
