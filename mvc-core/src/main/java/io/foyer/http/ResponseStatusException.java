package io.foyer.http;

import org.jspecify.annotations.Nullable;

/** Ends the request with a status, and with a reason that the client gets to see. */
public class ResponseStatusException extends ErrorResponseException {
  private final @Nullable String reason;

  public ResponseStatusException(HttpStatusCode status) {
    this(status, null, null);
  }

  public ResponseStatusException(HttpStatusCode status, @Nullable String reason) {
    this(status, reason, null);
  }

  public ResponseStatusException(int status, @Nullable String reason, @Nullable Throwable cause) {
    this(HttpStatusCode.valueOf(status), reason, cause);
  }

  public ResponseStatusException(
      HttpStatusCode status, @Nullable String reason, @Nullable Throwable cause) {
    super(status, ProblemDetail.forStatusAndDetail(status, reason), cause);
    this.reason = reason;
  }

  public @Nullable String getReason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return getStatusCode() + (reason == null ? "" : " \"" + reason + '"');
  }
}
