package io.foyer.error;

import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import java.util.List;

/**
 * Client and handler have no media type in common. The response lists the handler's in {@code
 * Accept}.
 */
public abstract class HttpMediaTypeException extends Refusal {
  private final List<MediaType> supported;

  HttpMediaTypeException(
      HttpStatus status, String message, String detail, List<MediaType> supported) {
    super(status, message, detail, null);
    this.supported = List.copyOf(supported);
    if (!supported.isEmpty()) {
      getHeaders().setAccept(supported);
    }
  }

  public List<MediaType> getSupportedMediaTypes() {
    return supported;
  }
}
