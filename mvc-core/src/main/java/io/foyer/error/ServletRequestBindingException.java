package io.foyer.error;

import io.foyer.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The request lacks something that the handler needs: 400. The client sees the message. */
public class ServletRequestBindingException extends Refusal {

  public ServletRequestBindingException(@Nullable String message) {
    this(message, null);
  }

  public ServletRequestBindingException(@Nullable String message, @Nullable Throwable cause) {
    super(HttpStatus.BAD_REQUEST, message, message, cause);
  }

  ServletRequestBindingException(HttpStatus status, String message, String detail) {
    super(status, message, detail, null);
  }
}
