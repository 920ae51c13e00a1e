package io.foyer.http;

/** A request or a response. */
public interface HttpMessage {
  HttpHeaders getHeaders();
}
