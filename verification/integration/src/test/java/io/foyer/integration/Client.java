package io.foyer.integration;

import java.util.LinkedHashMap;
import java.util.Map;

/** Makes calls to an application on loopback. Paths are sent as written, after the context path. */
public class Client {
  private final int port;
  private final String contextPath;
  private final boolean keepsCookies;
  private final Map<String, String> cookies = new LinkedHashMap<>();

  /** A client for the loopback port of a server that the test has started. */
  public Client(int port, String contextPath, boolean keepsCookies) {
    this.port = port;
    this.contextPath = contextPath;
    this.keepsCookies = keepsCookies;
  }

  public final int port() {
    return port;
  }

  /** The absolute URL of a path, for other clients. */
  public final String url(String path) {
    return "http://127.0.0.1:" + port + contextPath + path;
  }

  public final Call get(String path) {
    return request("GET", path);
  }

  public final Call post(String path) {
    return request("POST", path);
  }

  public final Call put(String path) {
    return request("PUT", path);
  }

  public final Call patch(String path) {
    return request("PATCH", path);
  }

  public final Call delete(String path) {
    return request("DELETE", path);
  }

  public final Call request(String method, String path) {
    return raw(method, contextPath + path);
  }

  /** A call with exactly this request target; the context path is not added. */
  public final Call raw(String method, String target) {
    return new Call(port, method, target, keepsCookies ? cookies : new LinkedHashMap<>());
  }
}
