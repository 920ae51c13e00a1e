package io.foyer.http;

import java.io.IOException;
import java.io.InputStream;

/** A message whose body is read. */
public interface HttpInputMessage extends HttpMessage {

  /** Returns the body, which can be read once and need not be closed. */
  InputStream getBody() throws IOException;
}
