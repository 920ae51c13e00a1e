package io.foyer.async;

import java.io.IOException;
import java.io.OutputStream;

/** A body that the application writes on another thread, while the container's is released. */
@FunctionalInterface
public interface StreamingResponseBody {
  /** Writes the body. Once the client is gone or time is up, the stream throws. */
  void writeTo(OutputStream out) throws IOException;
}
