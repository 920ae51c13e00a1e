package io.foyer.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A response as it came over the wire. */
public final class Reply {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([\\w-]+)");

  private final int status;
  private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  private Reply(int status) {
    this.status = status;
  }

  /** Reads one response; that to a HEAD request has no body. */
  public static Reply read(InputStream in, boolean head) throws IOException {
    Reply reply = new Reply(Integer.parseInt(line(in).split(" ", 3)[1]));
    for (String line = line(in); !line.isEmpty(); line = line(in)) {
      String[] pair = line.split(":", 2);
      reply.headers.computeIfAbsent(pair[0], name -> new ArrayList<>()).add(pair[1].strip());
    }
    if (reply.status < 200) {
      return read(in, head);
    }
    if (!head && reply.status != 204 && reply.status != 304) {
      reply.readBody(in);
    }
    return reply;
  }

  private void readBody(InputStream in) throws IOException {
    if (header("Transfer-Encoding") != null) {
      for (int size; (size = Integer.parseInt(line(in), 16)) > 0; line(in)) {
        body.write(in.readNBytes(size));
      }
      line(in);
    } else if (header("Content-Length") != null) {
      body.write(in.readNBytes(Integer.parseInt(header("Content-Length"))));
    } else {
      in.transferTo(body);
    }
  }

  private static String line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next; (next = in.read()) != '\n'; line.write(next)) {
      if (next < 0) {
        throw new EOFException("The response ends early.");
      }
    }
    return line.toString(ISO_8859_1).strip();
  }

  public int status() {
    return status;
  }

  /** The header's values joined by commas, or null. */
  public String header(String name) {
    return headers.containsKey(name) ? String.join(", ", headers(name)) : null;
  }

  public List<String> headers(String name) {
    return headers.getOrDefault(name, List.of());
  }

  /** All headers; the keys ignore case. */
  public Map<String, List<String>> headers() {
    return headers;
  }

  /** The Content-Type without its parameters, or null. */
  public String mediaType() {
    String type = header("Content-Type");
    return type == null ? null : type.split(";", 2)[0].strip();
  }

  public byte[] bytes() {
    return body.toByteArray();
  }

  /** The body in its declared charset, or else in UTF-8. */
  public String text() {
    Matcher declared = CHARSET.matcher(String.valueOf(header("Content-Type")));
    return body.toString(declared.find() ? Charset.forName(declared.group(1)) : UTF_8);
  }

  /** The status and the body, as in {@code 200 hello}. */
  @Override
  public String toString() {
    return status + " " + text();
  }
}
