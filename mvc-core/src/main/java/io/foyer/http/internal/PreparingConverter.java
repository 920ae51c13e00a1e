package io.foyer.http.internal;

import io.foyer.core.internal.Facets;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.MediaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A built-in message converter that can do its deciding once, for a plan, so that a request needs
 * no headers or message objects. The caller has already asked {@code canRead} or {@code canWrite}.
 *
 * <p>The {@code prepare} methods return null when the shortcut would skip the overrides of a user's
 * subclass. The caller then uses the converter's ordinary methods, passing what it reads or writes
 * through {@code annotate} first.
 */
public interface PreparingConverter {
  /** The converter's own way of preparing, or null if it is not built in. */
  static @Nullable PreparingConverter of(Object converter) {
    return Facets.find(converter, PreparingConverter.class);
  }

  /** Prepares to read a fully resolved type, for a parameter with these annotations. */
  @Nullable PreparedReader prepareReader(Type type, Annotation[] annotations);

  /**
   * Prepares to write values of a declared type, for a method with these annotations.
   *
   * @param mediaType the concrete result of negotiation
   */
  @Nullable PreparedWriter prepareWriter(Type type, MediaType mediaType, Annotation[] annotations);

  /** Returns the message to give to {@code read}, so that the annotations take effect. */
  default HttpInputMessage annotateInput(HttpInputMessage message, Annotation[] annotations) {
    return message;
  }

  /** Returns the value to give to {@code write}, so that the annotations take effect. */
  default Object annotateOutput(Object value, Annotation[] annotations) {
    return value;
  }
}
