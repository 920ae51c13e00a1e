package io.foyer.json;

import com.fasterxml.jackson.databind.ObjectWriter;
import io.foyer.http.MediaType;
import io.foyer.http.internal.PreparedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Writes values of one declared type. It keeps Jackson's writer for each class that it meets. */
final class TypedWriter implements PreparedWriter {
  private final AbstractJackson2HttpMessageConverter converter;
  private final Type type;
  private final MediaType contentType;
  private final @Nullable Class<?> view;

  /** Keyed by the classes that a handler returns, which are few. */
  private final Map<Class<?>, ObjectWriter> writers = new ConcurrentHashMap<>(2);

  TypedWriter(
      AbstractJackson2HttpMessageConverter converter,
      Type type,
      MediaType contentType,
      @Nullable Class<?> view) {
    this.converter = converter;
    this.type = type;
    this.contentType = contentType;
    this.view = view;
  }

  @Override
  public MediaType contentType() {
    return contentType;
  }

  @Override
  public void write(Object value, OutputStream body) throws IOException {
    Codec codec = converter.codec();
    if (value instanceof MappingJacksonValue wrapped) {
      Object content = wrapped.getValue();
      ObjectWriter writer =
          codec.writer(
              type,
              content == null ? Object.class : content.getClass(),
              view != null ? view : wrapped.getSerializationView());
      codec.write(
          wrapped.getFilters() == null ? writer : writer.with(wrapped.getFilters()),
          content,
          body,
          contentType.getCharset());
      return;
    }
    ObjectWriter writer = writers.get(value.getClass());
    if (writer == null) {
      writer = codec.writer(type, value.getClass(), view);
      writers.put(value.getClass(), writer);
    }
    codec.write(writer, value, body, contentType.getCharset());
  }
}
