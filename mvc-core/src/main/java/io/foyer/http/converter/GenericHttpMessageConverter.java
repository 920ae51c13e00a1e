package io.foyer.http.converter;

import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A converter that also sees type arguments, and so can read a {@code List<Book>}. */
public interface GenericHttpMessageConverter<T> extends HttpMessageConverter<T> {

  /** Whether it can read {@code type}, whose variables are those of {@code contextClass}. */
  boolean canRead(Type type, @Nullable Class<?> contextClass, @Nullable MediaType mediaType);

  T read(Type type, @Nullable Class<?> contextClass, HttpInputMessage message) throws IOException;

  /** Whether it can write a value of {@code valueClass} that was declared as {@code type}. */
  boolean canWrite(@Nullable Type type, Class<?> valueClass, @Nullable MediaType mediaType);

  void write(
      T value, @Nullable Type type, @Nullable MediaType contentType, HttpOutputMessage message)
      throws IOException;
}
