package io.foyer.convert.internal;

import io.foyer.annotation.DateTimeFormat;
import io.foyer.convert.ConditionalGenericConverter;
import io.foyer.convert.DateFormatter;
import io.foyer.convert.TypeDescriptor;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The application's format for a date type, which yields to {@code @DateTimeFormat}. */
public final class DefaultDateFormat implements ConditionalGenericConverter {

  private final Class<?> type;
  private final DateText format;

  public DefaultDateFormat(Class<?> type, DateFormatter formatter) {
    this.type = type;
    this.format = new DateText(type, formatter, List.of());
  }

  public DefaultDateFormat(Class<?> type, DateTimeFormatter formatter) {
    this.type = type;
    this.format = new DateText(type, null, List.of(formatter));
  }

  @Override
  public Set<ConvertiblePair> getConvertibleTypes() {
    return Set.of(new ConvertiblePair(String.class, type), new ConvertiblePair(type, String.class));
  }

  @Override
  public boolean matches(TypeDescriptor source, TypeDescriptor target) {
    boolean prints = target.getType() == String.class;
    return (prints || target.getType() == type)
        && !(prints ? source : target).hasAnnotation(DateTimeFormat.class);
  }

  @Override
  public @Nullable Object convert(
      @Nullable Object value, TypeDescriptor source, TypeDescriptor target) {
    return value == null ? null : format.apply(value);
  }
}
