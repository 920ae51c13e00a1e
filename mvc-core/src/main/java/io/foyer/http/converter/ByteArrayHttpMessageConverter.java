package io.foyer.http.converter;

import io.foyer.core.internal.Facets;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.internal.PreparedReader;
import io.foyer.http.internal.PreparedWriter;
import io.foyer.http.internal.PreparingConverter;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Reads and writes a body of any media type as a {@code byte[]}. */
public class ByteArrayHttpMessageConverter extends AbstractHttpMessageConverter<byte[]> {
  static {
    Facets.offer(
        ByteArrayHttpMessageConverter.class,
        PreparingConverter.class,
        converter -> converter.new Preparing());
  }

  public ByteArrayHttpMessageConverter() {
    super(MediaType.APPLICATION_OCTET_STREAM, MediaType.ALL);
  }

  @Override
  public boolean supports(Class<?> type) {
    return type == byte[].class;
  }

  @Override
  protected byte[] readInternal(Class<? extends byte[]> type, HttpInputMessage message)
      throws IOException {
    return message.getBody().readAllBytes();
  }

  @Override
  protected Long getContentLength(byte[] bytes, @Nullable MediaType contentType) {
    return (long) bytes.length;
  }

  @Override
  protected void writeInternal(byte[] bytes, HttpOutputMessage message) throws IOException {
    message.getBody().write(bytes);
  }

  private final class Preparing implements PreparingConverter {
    @Override
    public @Nullable PreparedReader prepareReader(Type type, Annotation[] annotations) {
      return ByteArrayHttpMessageConverter.this.getClass() == ByteArrayHttpMessageConverter.class
          ? new WholeBody(MediaType.ALL, null)
          : null;
    }

    @Override
    public @Nullable PreparedWriter prepareWriter(
        Type type, MediaType mediaType, Annotation[] annotations) {
      return ByteArrayHttpMessageConverter.this.getClass() == ByteArrayHttpMessageConverter.class
          ? new WholeBody(withCharset(mediaType), null)
          : null;
    }
  }
}
