package io.foyer.validation.internal;

import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Facets;
import io.foyer.validation.BeanPropertyBindingResult;
import io.foyer.validation.BindException;
import io.foyer.validation.BindingResult;
import org.jspecify.annotations.Nullable;

/** What form tags need to know about a field and the candidates that they offer for it. */
public final class FormValues {

  private FormValues() {}

  /**
   * Reads a property path of any bean.
   *
   * @throws IllegalArgumentException if there is no such property
   */
  public static @Nullable Object read(Object bean, String path) {
    return new BeanPropertyBindingResult(bean, "item").getRawFieldValue(path);
  }

  /** The text that, sent back for the field, binds the candidate to it. */
  public static String print(BindingResult result, String path, @Nullable Object candidate) {
    if (candidate == null || candidate instanceof String) {
      return candidate == null ? "" : (String) candidate;
    }
    Object printed = candidate;
    BoundObject bound = boundObject(result);
    if (bound != null) {
      TypeDescriptor field = bound.locate(path).type();
      TypeDescriptor element = field == null ? null : field.getElementTypeDescriptor();
      TypeDescriptor type = element != null ? element : field;
      boolean fits = type != null && type.getObjectType().isInstance(candidate);
      printed = bound.print(candidate, fits ? type : null, element != null ? path + "[0]" : path);
    }
    return printed instanceof Enum<?> constant ? constant.name() : String.valueOf(printed);
  }

  private static @Nullable BoundObject boundObject(BindingResult result) {
    BindingResult inner =
        result instanceof BindException exception ? exception.getBindingResult() : result;
    return inner instanceof BeanPropertyBindingResult own
        ? Facets.get(own, BoundObject.class)
        : null;
  }
}
