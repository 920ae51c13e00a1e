package io.foyer.view;

import io.foyer.convert.ConversionService;
import io.foyer.dispatch.ModelMap;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link RedirectAttributes} that handlers get, and the ones to pass them in a unit test. */
public class RedirectAttributesModelMap extends ModelMap implements RedirectAttributes {
  private static final long serialVersionUID = 1;

  private final ModelMap flashAttributes = new ModelMap();
  private final transient @Nullable ConversionService conversions;

  /** Turns values into text with {@code toString}. */
  public RedirectAttributesModelMap() {
    this(null);
  }

  /** Turns values into text with the application's formatters and converters. */
  public RedirectAttributesModelMap(@Nullable ConversionService conversions) {
    this.conversions = conversions;
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    if (value != null
        && conversions != null
        && conversions.canConvert(value.getClass(), String.class)) {
      return super.put(name, conversions.convert(value, String.class));
    }
    return super.put(name, value == null ? null : value.toString());
  }

  @Override
  public void putAll(Map<? extends String, ?> attributes) {
    for (Map.Entry<? extends String, ?> attribute : attributes.entrySet()) {
      put(attribute.getKey(), attribute.getValue());
    }
  }

  @Override
  public RedirectAttributesModelMap addAttribute(String name, @Nullable Object value) {
    super.addAttribute(name, value);
    return this;
  }

  @Override
  public RedirectAttributesModelMap addAttribute(Object value) {
    super.addAttribute(value);
    return this;
  }

  @Override
  public RedirectAttributesModelMap addAllAttributes(@Nullable Collection<?> values) {
    super.addAllAttributes(values);
    return this;
  }

  @Override
  public RedirectAttributesModelMap addAllAttributes(@Nullable Map<String, ?> attributes) {
    super.addAllAttributes(attributes);
    return this;
  }

  @Override
  public RedirectAttributesModelMap mergeAttributes(@Nullable Map<String, ?> attributes) {
    super.mergeAttributes(attributes);
    return this;
  }

  @Override
  public Map<String, Object> asMap() {
    return this;
  }

  @Override
  public RedirectAttributes addFlashAttribute(String name, @Nullable Object value) {
    flashAttributes.addAttribute(name, value);
    return this;
  }

  @Override
  public RedirectAttributes addFlashAttribute(Object value) {
    flashAttributes.addAttribute(value);
    return this;
  }

  @Override
  public Map<String, ?> getFlashAttributes() {
    return flashAttributes;
  }
}
