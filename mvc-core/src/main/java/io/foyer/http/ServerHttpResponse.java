package io.foyer.http;

/** The response being written, as body advice sees it. */
public interface ServerHttpResponse
    extends HttpOutputMessage, java.io.Flushable, java.io.Closeable {
  void setStatusCode(HttpStatusCode status);

  /** Hands over the headers, if that has not happened yet. */
  @Override
  void close();
}
