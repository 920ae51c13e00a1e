package io.foyer.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Content that can be read once. As a response body it is sent without a length and without ranges,
 * unless a subclass overrides {@link #contentLength}, which gives it a length.
 */
public class InputStreamResource extends AbstractResource {
  private final InputStreamSource source;
  private final @Nullable String description;
  private boolean read;

  public InputStreamResource(InputStream stream) {
    this(stream, "open");
  }

  public InputStreamResource(InputStream stream, @Nullable String description) {
    Objects.requireNonNull(stream, "stream");
    this.source = () -> stream;
    this.description = description;
  }

  /** Opens {@code source} only when the content is asked for. */
  public InputStreamResource(InputStreamSource source) {
    this.source = source;
    this.description = "opened on demand";
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    if (read) {
      throw new IllegalStateException(
          "An InputStreamResource can be read only once. Use a file or a byte array for content that is needed twice.");
    }
    read = true;
    return source.getInputStream();
  }

  @Override
  public String getDescription() {
    return "stream [" + description + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputStreamResource that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }
}
