package io.foyer.http.converter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.Facets;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.internal.PreparedReader;
import io.foyer.http.internal.PreparedWriter;
import io.foyer.http.internal.PreparingConverter;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a body of any media type as a {@code String}, in the charset that the type names
 * or else in UTF-8. The charset is added to {@code Content-Type} for all but JSON, which has none.
 */
public class StringHttpMessageConverter extends AbstractHttpMessageConverter<String> {
  static {
    Facets.offer(
        StringHttpMessageConverter.class,
        PreparingConverter.class,
        converter -> converter.new Preparing());
  }

  public static final Charset DEFAULT_CHARSET = UTF_8;

  private boolean writeAcceptCharset;

  public StringHttpMessageConverter() {
    this(DEFAULT_CHARSET);
  }

  public StringHttpMessageConverter(Charset defaultCharset) {
    super(defaultCharset, MediaType.TEXT_PLAIN, MediaType.ALL);
  }

  /**
   * Sets whether responses list every charset of this JVM in {@code Accept-Charset}. Off at first.
   */
  public void setWriteAcceptCharset(boolean writeAcceptCharset) {
    this.writeAcceptCharset = writeAcceptCharset;
  }

  @Override
  public boolean supports(Class<?> type) {
    return type == String.class;
  }

  @Override
  protected String readInternal(Class<? extends String> type, HttpInputMessage message)
      throws IOException {
    return new String(
        message.getBody().readAllBytes(), charset(message.getHeaders().getContentType()));
  }

  @Override
  protected Long getContentLength(String text, @Nullable MediaType contentType) {
    return (long) text.getBytes(charset(contentType)).length;
  }

  @Override
  protected void writeInternal(String text, HttpOutputMessage message) throws IOException {
    HttpHeaders headers = message.getHeaders();
    if (writeAcceptCharset) {
      headers.set(
          HttpHeaders.ACCEPT_CHARSET,
          String.join(", ", Charset.availableCharsets().keySet()).toLowerCase(Locale.ROOT));
    }
    byte[] bytes = text.getBytes(charset(headers.getContentType()));
    message.getBody().write(bytes);
  }

  @Override
  MediaType withCharset(MediaType type) {
    return type.getCharset() == null && isJson(type) ? type : super.withCharset(type);
  }

  private Charset charset(@Nullable MediaType type) {
    Charset charset = type == null ? null : type.getCharset();
    if (charset == null && (type == null || !isJson(type))) {
      charset = getDefaultCharset();
    }
    return charset != null ? charset : UTF_8;
  }

  private static boolean isJson(MediaType type) {
    return type.getSubtype().equals("json") || type.getSubtype().endsWith("+json");
  }

  private final class Preparing implements PreparingConverter {
    @Override
    public @Nullable PreparedReader prepareReader(Type type, Annotation[] annotations) {
      // With another default, the charset depends on whether the request is JSON.
      return StringHttpMessageConverter.this.getClass() == StringHttpMessageConverter.class
              && UTF_8.equals(getDefaultCharset())
          ? new WholeBody(MediaType.ALL, UTF_8)
          : null;
    }

    @Override
    public @Nullable PreparedWriter prepareWriter(
        Type type, MediaType mediaType, Annotation[] annotations) {
      MediaType sent = withCharset(mediaType);
      return StringHttpMessageConverter.this.getClass() == StringHttpMessageConverter.class
              && !writeAcceptCharset
          ? new WholeBody(sent, charset(sent))
          : null;
    }
  }
}
