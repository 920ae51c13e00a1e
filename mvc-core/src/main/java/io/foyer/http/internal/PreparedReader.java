package io.foyer.http.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads bodies into one type. Safe for threads. */
@FunctionalInterface
public interface PreparedReader {

  /** Reads a body, given the charset that its {@code Content-Type} declares. Leaves it open. */
  @Nullable Object read(InputStream body, @Nullable Charset charset) throws IOException;
}
