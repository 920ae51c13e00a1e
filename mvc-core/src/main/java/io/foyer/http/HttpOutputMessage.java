package io.foyer.http;

import java.io.IOException;
import java.io.OutputStream;

/** A message whose body is written. */
public interface HttpOutputMessage extends HttpMessage {

  /** Returns the stream for the body. Headers changed after this call are not sent. */
  OutputStream getBody() throws IOException;
}
