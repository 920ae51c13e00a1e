package io.foyer.http;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/** The request being served, as body advice sees it. */
public interface ServerHttpRequest extends HttpInputMessage {
  HttpMethod getMethod();

  /** Returns the whole URL, with its query. */
  URI getURI();

  java.security.@Nullable Principal getPrincipal();

  java.net.InetSocketAddress getLocalAddress();

  java.net.InetSocketAddress getRemoteAddress();
}
