package io.foyer.error;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * An asynchronous response can no longer be written, most often because the client went away. It
 * has no status, since nobody is left to answer.
 */
public class AsyncRequestNotUsableException extends IOException {
  public AsyncRequestNotUsableException(String message) {
    super(message);
  }

  public AsyncRequestNotUsableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
