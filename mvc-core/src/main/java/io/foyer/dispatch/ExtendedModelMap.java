package io.foyer.dispatch;

import io.foyer.validation.BindingResult;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Model} that handlers get, and the one to pass them in a unit test. Replacing a bound
 * attribute drops the {@link BindingResult} that described the old one.
 */
public class ExtendedModelMap extends ModelMap implements Model {
  private static final long serialVersionUID = 1;

  public ExtendedModelMap() {}

  @Override
  public ExtendedModelMap addAttribute(String name, @Nullable Object value) {
    super.addAttribute(name, value);
    return this;
  }

  @Override
  public ExtendedModelMap addAttribute(Object value) {
    super.addAttribute(value);
    return this;
  }

  @Override
  public ExtendedModelMap addAllAttributes(@Nullable Collection<?> values) {
    super.addAllAttributes(values);
    return this;
  }

  @Override
  public ExtendedModelMap addAllAttributes(@Nullable Map<String, ?> attributes) {
    super.addAllAttributes(attributes);
    return this;
  }

  @Override
  public ExtendedModelMap mergeAttributes(@Nullable Map<String, ?> attributes) {
    super.mergeAttributes(attributes);
    return this;
  }

  @Override
  public Map<String, Object> asMap() {
    return this;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    Object old = super.put(name, value);
    if (old != null && old != value) {
      remove(BindingResult.MODEL_KEY_PREFIX + name);
    }
    return old;
  }

  @Override
  public void putAll(Map<? extends String, ?> attributes) {
    for (Map.Entry<? extends String, ?> attribute : attributes.entrySet()) {
      put(attribute.getKey(), attribute.getValue());
    }
    super.putAll(attributes); // restores results that came with their attributes
  }
}
