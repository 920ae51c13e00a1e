package io.foyer.http.converter;

import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A base for converters that need type arguments. Unless overridden, it supports every class. */
public abstract class AbstractGenericHttpMessageConverter<T> extends AbstractHttpMessageConverter<T>
    implements GenericHttpMessageConverter<T> {

  protected AbstractGenericHttpMessageConverter() {}

  protected AbstractGenericHttpMessageConverter(MediaType supported) {
    super(supported);
  }

  protected AbstractGenericHttpMessageConverter(MediaType... supported) {
    super(supported);
  }

  protected AbstractGenericHttpMessageConverter(Charset defaultCharset, MediaType... supported) {
    super(defaultCharset, supported);
  }

  @Override
  protected boolean supports(Class<?> type) {
    return true;
  }

  @Override
  public boolean canRead(
      Type type, @Nullable Class<?> contextClass, @Nullable MediaType mediaType) {
    return type instanceof Class<?> plain ? canRead(plain, mediaType) : canRead(mediaType);
  }

  @Override
  public boolean canWrite(@Nullable Type type, Class<?> valueClass, @Nullable MediaType mediaType) {
    return canWrite(valueClass, mediaType);
  }

  @Override
  public final void write(
      T value, @Nullable Type type, @Nullable MediaType contentType, HttpOutputMessage message)
      throws IOException {
    addDefaultHeaders(message.getHeaders(), value, contentType);
    writeInternal(value, type, message);
    message.getBody().flush();
  }

  @Override
  protected void writeInternal(T value, HttpOutputMessage message) throws IOException {
    writeInternal(value, null, message);
  }

  protected abstract void writeInternal(T value, @Nullable Type type, HttpOutputMessage message)
      throws IOException;
}
