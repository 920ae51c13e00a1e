package io.foyer.http.converter;

import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads request bodies into objects and writes objects as response bodies. Foyer asks its
 * converters in order and takes the first that says it can. It may remember the answers, so they
 * must depend on the arguments alone. One converter serves all threads.
 */
public interface HttpMessageConverter<T> {

  /** Whether a body of this media type (null: any that it supports) can become a {@code type}. */
  boolean canRead(Class<?> type, @Nullable MediaType mediaType);

  /** Whether a {@code type} can be written within this range (null: as anything it supports). */
  boolean canWrite(Class<?> type, @Nullable MediaType mediaType);

  List<MediaType> getSupportedMediaTypes();

  /** Returns the media types in which this class can be read or written. */
  default List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return canRead(type, null) || canWrite(type, null) ? getSupportedMediaTypes() : List.of();
  }

  /**
   * Reads the body.
   *
   * @throws HttpMessageNotReadableException if the client sent something malformed
   */
  T read(Class<? extends T> type, HttpInputMessage message) throws IOException;

  /**
   * Sets {@code Content-Type}, choosing one if {@code contentType} is null, and writes the body.
   */
  void write(T value, @Nullable MediaType contentType, HttpOutputMessage message)
      throws IOException;
}
