package io.foyer.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One HTTP/1.1 request, written byte by byte on a connection of its own. */
public final class Call {
  private static final String BOUNDARY = "test-boundary";
  private static final int CHUNK = 1000;

  private final int port;
  private final String requestLine;
  private final Map<String, String> cookies;
  private final List<String> headers = new ArrayList<>();
  private final ByteArrayOutputStream parts = new ByteArrayOutputStream();
  private String contentType;
  private byte[] body;
  private boolean chunked;

  Call(int port, String method, String target, Map<String, String> cookies) {
    this.port = port;
    this.requestLine = method + " " + target + " HTTP/1.1";
    this.cookies = cookies;
  }

  /**
   * Adds a header. Host, Content-Type and Content-Length replace those that the call would send.
   */
  public Call header(String name, String value) {
    headers.add(name + ": " + value);
    return this;
  }

  /** The body; a null type sends no Content-Type. */
  public Call body(String type, byte[] content) {
    contentType = type;
    body = content.clone();
    return this;
  }

  public Call body(String type, String content) {
    return body(type, content.getBytes(UTF_8));
  }

  public Call json(String json) {
    return body("application/json", json);
  }

  /** A form body, sent as written. */
  public Call form(String encoded) {
    return body("application/x-www-form-urlencoded", encoded);
  }

  /** Adds a field to a multipart body. */
  public Call part(String name, String value) {
    return addPart("name=\"" + name + "\"", value.getBytes(UTF_8));
  }

  /** Adds a file to a multipart body. */
  public Call file(String name, String filename, String type, byte[] content) {
    return addPart(
        "name=\"" + name + "\"; filename=\"" + filename + "\"\r\nContent-Type: " + type, content);
  }

  public Call file(String name, String filename, String type, String content) {
    return file(name, filename, type, content.getBytes(UTF_8));
  }

  private Call addPart(String disposition, byte[] content) {
    parts.writeBytes(
        ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n")
            .getBytes(UTF_8));
    parts.writeBytes(content);
    parts.writeBytes("\r\n".getBytes(UTF_8));
    return this;
  }

  /** Sends the body in chunks, without a Content-Length. */
  public Call chunked() {
    chunked = true;
    return this;
  }

  /** Sends the request and reads the whole response. */
  public Reply send() {
    try (Socket socket = open()) {
      Reply reply =
          Reply.read(
              new BufferedInputStream(socket.getInputStream()), requestLine.startsWith("HEAD "));
      for (String cookie : reply.headers("Set-Cookie")) {
        String[] pair = cookie.split(";", 2)[0].split("=", 2);
        if (cookie.contains("Max-Age=0")) {
          cookies.remove(pair[0]);
        } else {
          cookies.put(pair[0], pair[1]);
        }
      }
      return reply;
    } catch (IOException failure) {
      throw new UncheckedIOException(requestLine, failure);
    }
  }

  /** Sends the request on a connection that the caller keeps open, and reads the response. */
  public Reply sendOn(OutputStream out, InputStream in) throws IOException {
    header("Connection", "keep-alive").write(out);
    return Reply.read(in, requestLine.startsWith("HEAD "));
  }

  /** Sends the request and leaves the connection to the caller, to read slowly or to abandon. */
  public Socket open() throws IOException {
    Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    socket.setSoTimeout(60_000);
    try {
      write(new BufferedOutputStream(socket.getOutputStream(), 1 << 16));
    } catch (SocketException refusedEarly) {
      // A server may answer, and hang up, before it has read a body that is too large.
    }
    return socket;
  }

  private void write(OutputStream out) throws IOException {
    if (parts.size() > 0) {
      parts.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
      body("multipart/form-data; boundary=" + BOUNDARY, parts.toByteArray());
      parts.reset();
    }
    List<String> lines = new ArrayList<>(headers);
    addUnlessGiven(lines, "Host", "127.0.0.1:" + port);
    addUnlessGiven(lines, "Connection", "close");
    if (contentType != null) {
      addUnlessGiven(lines, "Content-Type", contentType);
    }
    if (!cookies.isEmpty()) {
      addUnlessGiven(
          lines,
          "Cookie",
          cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
    }
    byte[] content = body == null ? new byte[0] : body;
    if (chunked) {
      lines.add("Transfer-Encoding: chunked");
    } else if (body != null || requestLine.startsWith("P")) {
      addUnlessGiven(lines, "Content-Length", String.valueOf(content.length));
    }
    out.write((requestLine + "\r\n" + String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8));
    if (chunked) {
      for (int start = 0; start < content.length; start += CHUNK) {
        int length = Math.min(CHUNK, content.length - start);
        out.write((Integer.toHexString(length) + "\r\n").getBytes(UTF_8));
        out.write(content, start, length);
        out.write("\r\n".getBytes(UTF_8));
      }
      out.write("0\r\n\r\n".getBytes(UTF_8));
    } else {
      out.write(content);
    }
    out.flush();
  }

  private static void addUnlessGiven(List<String> lines, String name, String value) {
    if (lines.stream()
        .noneMatch(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))) {
      lines.add(name + ": " + value);
    }
  }
}
