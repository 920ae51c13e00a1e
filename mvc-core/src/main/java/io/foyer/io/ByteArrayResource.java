package io.foyer.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Content held in an array, which is not copied. Equal to another with the same bytes. */
public class ByteArrayResource extends AbstractResource {
  private final byte[] bytes;
  private final @Nullable String description;

  public ByteArrayResource(byte[] bytes) {
    this(bytes, "in memory");
  }

  public ByteArrayResource(byte[] bytes, @Nullable String description) {
    this.bytes = Objects.requireNonNull(bytes, "bytes");
    this.description = description;
  }

  public final byte[] getByteArray() {
    return bytes;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public long contentLength() {
    return bytes.length;
  }

  @Override
  public String getDescription() {
    return "byte array [" + description + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByteArrayResource that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
