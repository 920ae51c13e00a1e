package io.foyer.test.mock;

import jakarta.servlet.ServletConnection;
import jakarta.servlet.ServletRequest;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The part of a mock request that says who is talking to whom, and over what. */
abstract class MockConnection implements ServletRequest {
  private static final AtomicLong IDS = new AtomicLong();

  private final String id = Long.toString(IDS.incrementAndGet());
  private String protocol = "HTTP/1.1";
  private String scheme = "http";
  private boolean secure;
  private String serverName = "localhost";
  private int serverPort = 80;
  private String remoteAddr = "127.0.0.1";
  private String remoteHost = "localhost";
  private int remotePort = 80;
  private String localAddr = "127.0.0.1";
  private String localName = "localhost";
  private int localPort = 80;

  /** The Host header, which outranks the server name and port that were set. */
  abstract @Nullable String host();

  @Override
  public String getServerName() {
    String host = host();
    return host == null ? serverName : host.substring(0, endOfName(host));
  }

  public void setServerName(String serverName) {
    this.serverName = serverName;
  }

  @Override
  public int getServerPort() {
    String host = host();
    return host == null || endOfName(host) == host.length()
        ? serverPort
        : Integer.parseInt(host.substring(endOfName(host) + 1));
  }

  private static int endOfName(String host) {
    int colon = host.indexOf(':', host.indexOf(']') + 1);
    return colon < 0 ? host.length() : colon;
  }

  public void setServerPort(int serverPort) {
    this.serverPort = serverPort;
  }

  @Override
  public String getProtocol() {
    return protocol;
  }

  public void setProtocol(String protocol) {
    this.protocol = protocol;
  }

  @Override
  public String getScheme() {
    return scheme;
  }

  public void setScheme(String scheme) {
    this.scheme = scheme;
  }

  @Override
  public boolean isSecure() {
    return secure || scheme.equalsIgnoreCase("https");
  }

  public void setSecure(boolean secure) {
    this.secure = secure;
  }

  @Override
  public String getRemoteAddr() {
    return remoteAddr;
  }

  public void setRemoteAddr(String remoteAddr) {
    this.remoteAddr = remoteAddr;
  }

  @Override
  public String getRemoteHost() {
    return remoteHost;
  }

  public void setRemoteHost(String remoteHost) {
    this.remoteHost = remoteHost;
  }

  @Override
  public int getRemotePort() {
    return remotePort;
  }

  public void setRemotePort(int remotePort) {
    this.remotePort = remotePort;
  }

  @Override
  public String getLocalAddr() {
    return localAddr;
  }

  public void setLocalAddr(String localAddr) {
    this.localAddr = localAddr;
  }

  @Override
  public String getLocalName() {
    return localName;
  }

  public void setLocalName(String localName) {
    this.localName = localName;
  }

  @Override
  public int getLocalPort() {
    return localPort;
  }

  public void setLocalPort(int localPort) {
    this.localPort = localPort;
  }

  @Override
  public String getRequestId() {
    return id;
  }

  @Override
  public String getProtocolRequestId() {
    return "";
  }

  @Override
  public ServletConnection getServletConnection() {
    return new ServletConnection() {
      @Override
      public String getConnectionId() {
        return id;
      }

      @Override
      public String getProtocol() {
        return protocol.toLowerCase(Locale.ROOT);
      }

      @Override
      public String getProtocolConnectionId() {
        return "";
      }

      @Override
      public boolean isSecure() {
        return MockConnection.this.isSecure();
      }
    };
  }
}
