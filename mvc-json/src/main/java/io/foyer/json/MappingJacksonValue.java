package io.foyer.json;

import com.fasterxml.jackson.databind.ser.FilterProvider;
import org.jspecify.annotations.Nullable;

/**
 * A handler's result together with the view or the filters that choose which of its properties to
 * write.
 */
public class MappingJacksonValue {
  private Object value;
  private @Nullable Class<?> view;
  private @Nullable FilterProvider filters;

  public MappingJacksonValue(Object value) {
    this.value = value;
  }

  public Object getValue() {
    return value;
  }

  public void setValue(Object value) {
    this.value = value;
  }

  public @Nullable Class<?> getSerializationView() {
    return view;
  }

  public void setSerializationView(@Nullable Class<?> view) {
    this.view = view;
  }

  public @Nullable FilterProvider getFilters() {
    return filters;
  }

  public void setFilters(@Nullable FilterProvider filters) {
    this.filters = filters;
  }
}
