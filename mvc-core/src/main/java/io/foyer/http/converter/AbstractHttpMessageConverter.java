package io.foyer.http.converter;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A base for converters. It matches media types and sets {@code Content-Type} and {@code
 * Content-Length}; a subclass says which classes it supports, and reads and writes them.
 */
public abstract class AbstractHttpMessageConverter<T> implements HttpMessageConverter<T> {
  private List<MediaType> supportedMediaTypes;
  private @Nullable Charset defaultCharset;

  protected AbstractHttpMessageConverter() {
    this.supportedMediaTypes = List.of();
  }

  protected AbstractHttpMessageConverter(MediaType supported) {
    this.supportedMediaTypes = List.of(supported);
  }

  protected AbstractHttpMessageConverter(MediaType... supported) {
    this.supportedMediaTypes = List.of(supported);
  }

  protected AbstractHttpMessageConverter(@Nullable Charset defaultCharset, MediaType... supported) {
    this(supported);
    this.defaultCharset = defaultCharset;
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return supportedMediaTypes;
  }

  /** Sets the media types, in order of preference. */
  public void setSupportedMediaTypes(List<MediaType> types) {
    if (types.isEmpty()) {
      throw new IllegalArgumentException("A converter must support at least one media type.");
    }
    supportedMediaTypes = List.copyOf(types);
  }

  public @Nullable Charset getDefaultCharset() {
    return defaultCharset;
  }

  /** Sets the charset that is added to a {@code Content-Type} that names none. */
  public void setDefaultCharset(@Nullable Charset charset) {
    defaultCharset = charset;
  }

  @Override
  public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
    return supports(type) && canRead(mediaType);
  }

  /** Whether a supported type includes this one. */
  protected boolean canRead(@Nullable MediaType mediaType) {
    for (MediaType supported : getSupportedMediaTypes()) {
      if (supported.includes(mediaType)) {
        return true;
      }
    }
    return mediaType == null;
  }

  @Override
  public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
    return supports(type) && canWrite(mediaType);
  }

  /** Whether a supported type is compatible with this one. */
  protected boolean canWrite(@Nullable MediaType mediaType) {
    for (MediaType supported : getSupportedMediaTypes()) {
      if (supported.isCompatibleWith(mediaType)) {
        return true;
      }
    }
    return mediaType == null || mediaType.isWildcardType();
  }

  @Override
  public final T read(Class<? extends T> type, HttpInputMessage message) throws IOException {
    return readInternal(type, message);
  }

  @Override
  public final void write(T value, @Nullable MediaType contentType, HttpOutputMessage message)
      throws IOException {
    addDefaultHeaders(message.getHeaders(), value, contentType);
    writeInternal(value, message);
    message.getBody().flush();
  }

  /** Sets {@code Content-Type} and {@code Content-Length}, unless they are set already. */
  protected void addDefaultHeaders(HttpHeaders headers, T value, @Nullable MediaType contentType)
      throws IOException {
    if (headers.getContentType() == null) {
      MediaType type = contentType;
      if (type == null || !type.isConcrete() || type.equals(MediaType.APPLICATION_OCTET_STREAM)) {
        MediaType own = getDefaultContentType(value);
        type = own != null && own.isConcrete() ? own : MediaType.APPLICATION_OCTET_STREAM;
      }
      headers.setContentType(withCharset(type));
    }
    if (headers.getContentLength() < 0 && !headers.containsHeader(HttpHeaders.TRANSFER_ENCODING)) {
      Long length = getContentLength(value, headers.getContentType());
      if (length != null) {
        headers.setContentLength(length);
      }
    }
  }

  /** Adds the default charset where none is named, or a client asked for one that only decodes. */
  MediaType withCharset(MediaType type) {
    Charset named = type.getCharset();
    Charset fallback = getDefaultCharset();
    return fallback == null || (named != null && named.canEncode())
        ? type
        : new MediaType(type, fallback);
  }

  /** Returns the type to use when negotiation leaves it open: the first that is supported. */
  protected @Nullable MediaType getDefaultContentType(T value) throws IOException {
    List<MediaType> types = getSupportedMediaTypes();
    return types.isEmpty() ? null : types.get(0);
  }

  /** Returns the size of the body, or null if it is not known before writing. */
  protected @Nullable Long getContentLength(T value, @Nullable MediaType contentType)
      throws IOException {
    return null;
  }

  protected abstract boolean supports(Class<?> type);

  protected abstract T readInternal(Class<? extends T> type, HttpInputMessage message)
      throws IOException;

  protected abstract void writeInternal(T value, HttpOutputMessage message) throws IOException;
}
