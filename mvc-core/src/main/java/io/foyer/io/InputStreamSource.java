package io.foyer.io;

import java.io.IOException;
import java.io.InputStream;

/** Something whose content can be read as a stream. */
@FunctionalInterface
public interface InputStreamSource {

  /** Opens the content. The caller closes the stream. */
  InputStream getInputStream() throws IOException;
}
