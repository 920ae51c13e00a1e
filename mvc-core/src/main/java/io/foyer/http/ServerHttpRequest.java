package io.foyer.http;

import java.net.InetSocketAddress;
import java.net.URI;
import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** The request being served, as body advice sees it. */
public interface ServerHttpRequest extends HttpInputMessage {
  HttpMethod getMethod();

  /** Returns the whole URL, with its query. */
  URI getURI();

  @Nullable Principal getPrincipal();

  InetSocketAddress getLocalAddress();

  InetSocketAddress getRemoteAddress();
}
