package io.foyer.error;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpMethod;
import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The handler cannot read the request's {@code Content-Type}: 415. */
@SuppressWarnings("this-escape")
public class HttpMediaTypeNotSupportedException extends HttpMediaTypeException {
  private final @Nullable MediaType contentType;

  /** For a header that cannot be parsed. The client sees the message. */
  public HttpMediaTypeNotSupportedException(String message) {
    this(message, List.of());
  }

  public HttpMediaTypeNotSupportedException(String message, List<MediaType> supported) {
    super(HttpStatus.UNSUPPORTED_MEDIA_TYPE, message, message, supported);
    this.contentType = null;
  }

  public HttpMediaTypeNotSupportedException(
      @Nullable MediaType contentType, List<MediaType> supported) {
    this(contentType, supported, null);
  }

  /** For PATCH, the response lists the supported types in {@code Accept-Patch} too. */
  public HttpMediaTypeNotSupportedException(
      @Nullable MediaType contentType, List<MediaType> supported, @Nullable HttpMethod method) {
    super(
        HttpStatus.UNSUPPORTED_MEDIA_TYPE,
        "Content-Type "
            + (contentType == null ? "" : "'" + contentType + "' ")
            + "is not supported",
        contentType == null
            ? "The request has no Content-Type."
            : "Content-Type '" + contentType + "' is not supported.",
        supported);
    about(String.valueOf(contentType), supported.toString());
    this.contentType = contentType;
    if (HttpMethod.PATCH.equals(method)) {
      getHeaders().set(HttpHeaders.ACCEPT_PATCH, getHeaders().getFirst(HttpHeaders.ACCEPT));
    }
  }

  public @Nullable MediaType getContentType() {
    return contentType;
  }
}
