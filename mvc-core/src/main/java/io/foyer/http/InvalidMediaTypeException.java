package io.foyer.http;

import io.foyer.core.internal.LogText;
import org.jspecify.annotations.Nullable;

/** Text is not a media type. */
public class InvalidMediaTypeException extends IllegalArgumentException {
  private final String mediaType;

  public InvalidMediaTypeException(String mediaType, @Nullable String reason) {
    super("\"" + LogText.of(mediaType) + "\" is not a media type: " + reason);
    this.mediaType = mediaType;
  }

  /** Returns the text that was refused. */
  public String getMediaType() {
    return mediaType;
  }
}
