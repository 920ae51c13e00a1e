package io.foyer.http.converter;

import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.MediaTypeFactory;
import io.foyer.io.AbstractResource;
import io.foyer.io.ByteArrayResource;
import io.foyer.io.InputStreamResource;
import io.foyer.io.Resource;
import io.foyer.util.StringUtils;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams a {@link Resource} as a body, typed by its file name if negotiation leaves that open. It
 * reads a body into a {@link ByteArrayResource}, or hands it on unread as an {@link
 * InputStreamResource}.
 */
public class ResourceHttpMessageConverter extends AbstractHttpMessageConverter<Resource> {

  public ResourceHttpMessageConverter() {
    super(MediaType.ALL);
  }

  @Override
  protected boolean supports(Class<?> type) {
    return Resource.class.isAssignableFrom(type);
  }

  @Override
  public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
    return super.canRead(type, mediaType)
        && (type == InputStreamResource.class || type.isAssignableFrom(ByteArrayResource.class));
  }

  @Override
  protected Resource readInternal(Class<? extends Resource> type, HttpInputMessage message)
      throws IOException {
    if (type == InputStreamResource.class) {
      return new InputStreamResource(message.getBody());
    }
    String filename = filename(message);
    return new ByteArrayResource(message.getBody().readAllBytes()) {
      @Override
      public @Nullable String getFilename() {
        return filename;
      }
    };
  }

  private static @Nullable String filename(HttpInputMessage message) {
    try {
      String sent = message.getHeaders().getContentDisposition().getFilename();
      return sent == null ? null : StringUtils.getFilename(sent.replace('\\', '/'));
    } catch (IllegalArgumentException e) {
      throw new HttpMessageNotReadableException(
          "The Content-Disposition header is malformed.", e, message);
    }
  }

  @Override
  protected MediaType getDefaultContentType(Resource resource) {
    return MediaTypeFactory.getMediaType(resource).orElse(MediaType.APPLICATION_OCTET_STREAM);
  }

  @Override
  protected @Nullable Long getContentLength(Resource resource, @Nullable MediaType contentType)
      throws IOException {
    long length = resource.isOpen() && !knowsLength(resource) ? -1 : resource.contentLength();
    return length < 0 ? null : length;
  }

  /** Whether an open stream can be measured without using it up. */
  private static boolean knowsLength(Resource resource) {
    try {
      return resource.getClass().getMethod("contentLength").getDeclaringClass()
          != AbstractResource.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @Override
  protected void writeInternal(Resource resource, HttpOutputMessage message) throws IOException {
    try (InputStream in = resource.getInputStream()) {
      in.transferTo(message.getBody());
    }
  }
}
