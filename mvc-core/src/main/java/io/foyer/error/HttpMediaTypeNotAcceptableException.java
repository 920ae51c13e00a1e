package io.foyer.error;

import io.foyer.http.HttpStatus;
import io.foyer.http.MediaType;
import java.util.List;

/** The handler can produce nothing that the request's {@code Accept} allows: 406. */
public class HttpMediaTypeNotAcceptableException extends HttpMediaTypeException {

  /** For a header that cannot be parsed. The client sees the message. */
  public HttpMediaTypeNotAcceptableException(String message) {
    super(HttpStatus.NOT_ACCEPTABLE, message, message, List.of());
  }

  public HttpMediaTypeNotAcceptableException(List<MediaType> supported) {
    super(
        HttpStatus.NOT_ACCEPTABLE,
        "No acceptable representation",
        "Acceptable representations: " + supported + ".",
        supported);
  }
}
