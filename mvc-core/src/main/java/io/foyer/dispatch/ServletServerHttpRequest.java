package io.foyer.dispatch;

import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpMethod;
import io.foyer.http.ServerHttpRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** A Servlet request as message converters and body advice see it. */
public class ServletServerHttpRequest implements ServerHttpRequest {
  private final HttpServletRequest request;
  private @Nullable HttpHeaders headers;

  public ServletServerHttpRequest(HttpServletRequest request) {
    this.request = request;
  }

  public HttpServletRequest getServletRequest() {
    return request;
  }

  @Override
  public HttpMethod getMethod() {
    return HttpMethod.valueOf(request.getMethod());
  }

  /**
   * The whole URL. Characters that the container let through and a URI may not hold are escaped.
   */
  @Override
  public URI getURI() {
    String query = request.getQueryString();
    String url = request.getRequestURL() + (query == null ? "" : "?" + query);
    try {
      return new URI(url);
    } catch (URISyntaxException e) {
      return ServletUriComponentsBuilder.fromRequest(request).build().encode().toUri();
    }
  }

  @Override
  public InetSocketAddress getRemoteAddress() {
    return new InetSocketAddress(request.getRemoteAddr(), request.getRemotePort());
  }

  @Override
  public InetSocketAddress getLocalAddress() {
    return new InetSocketAddress(request.getLocalAddr(), request.getLocalPort());
  }

  @Override
  public @Nullable Principal getPrincipal() {
    return request.getUserPrincipal();
  }

  @Override
  public HttpHeaders getHeaders() {
    if (headers == null) {
      headers = ServletHeaders.of(request);
    }
    return headers;
  }

  @Override
  public InputStream getBody() throws IOException {
    Exchange exchange = Exchange.find(request);
    return exchange == null ? request.getInputStream() : exchange.services().intake().body(request);
  }
}
