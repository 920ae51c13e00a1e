package io.foyer.http;

import java.io.Closeable;
import java.io.Flushable;

/** The response being written, as body advice sees it. */
public interface ServerHttpResponse extends HttpOutputMessage, Flushable, Closeable {
  void setStatusCode(HttpStatusCode status);

  /** Hands over the headers, if that has not happened yet. */
  @Override
  void close();
}
