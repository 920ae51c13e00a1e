package io.foyer.error;

import io.foyer.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** An upload is larger than allowed: 413. */
public class MaxUploadSizeExceededException extends MultipartException {
  private final long max;

  public MaxUploadSizeExceededException(long max) {
    this(max, null);
  }

  /** Takes the limit in bytes, or -1 if it is not known. */
  public MaxUploadSizeExceededException(long max, @Nullable Throwable cause) {
    super(HttpStatus.CONTENT_TOO_LARGE, describe(max), describe(max), cause);
    this.max = max;
  }

  private static String describe(long max) {
    return "Maximum upload size " + (max < 0 ? "" : "of " + max + " bytes ") + "exceeded";
  }

  public long getMaxUploadSize() {
    return max;
  }
}
