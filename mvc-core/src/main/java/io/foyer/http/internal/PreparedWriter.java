package io.foyer.http.internal;

import io.foyer.http.MediaType;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes values as one media type. Safe for threads. */
public interface PreparedWriter {

  /** Returns the {@code Content-Type} to send, with the charset if the converter adds one. */
  MediaType contentType();

  /** Returns the whole body if it comes in one piece, so that its length can be sent; else null. */
  default byte @Nullable [] toBytes(Object value) {
    return null;
  }

  /** Writes the body. Neither flushes nor closes the stream. */
  void write(Object value, OutputStream body) throws IOException;
}
