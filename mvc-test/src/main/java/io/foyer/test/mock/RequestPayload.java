package io.foyer.test.mock;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request's body and parameters. As in a container, a form is read once: as one or the other. */
final class RequestPayload {
  private final Map<String, String[]> parameters = new LinkedHashMap<>();
  private byte @Nullable [] content;
  private ByteArrayInputStream unread = new ByteArrayInputStream(new byte[0]);
  private @Nullable ServletInputStream stream;
  private @Nullable BufferedReader reader;
  private boolean formRead;

  byte @Nullable [] content() {
    return content;
  }

  void content(byte @Nullable [] bytes) {
    content = bytes;
    unread = new ByteArrayInputStream(bytes == null ? new byte[0] : bytes);
    stream = null;
    reader = null;
    formRead = false;
  }

  boolean decoded() {
    return reader != null || formRead;
  }

  Map<String, String[]> parameters() {
    return parameters;
  }

  void add(String name, String... values) {
    parameters.merge(
        name,
        values.clone(),
        (old, more) ->
            Stream.concat(Arrays.stream(old), Arrays.stream(more)).toArray(String[]::new));
  }

  /** Moves the body's fields to the parameters, unless the body has been taken. */
  void readForm(Charset charset) {
    if (content == null || stream != null || decoded()) {
      return;
    }
    formRead = true;
    for (String field : new String(unread.readAllBytes(), charset).split("&", -1)) {
      if (!field.isEmpty()) {
        String[] pair = field.split("=", 2);
        add(
            URLDecoder.decode(pair[0], charset),
            pair.length == 1 ? "" : URLDecoder.decode(pair[1], charset));
      }
    }
  }

  ServletInputStream stream() {
    if (reader != null) {
      throw new IllegalStateException("getReader() has already been called on this request.");
    }
    if (stream == null) {
      stream = new BodyStream(unread);
    }
    return stream;
  }

  BufferedReader reader(Charset charset) {
    if (stream != null) {
      throw new IllegalStateException("getInputStream() has already been called on this request.");
    }
    if (reader == null) {
      reader = new BufferedReader(new InputStreamReader(unread, charset));
    }
    return reader;
  }

  private static final class BodyStream extends ServletInputStream {
    private final ByteArrayInputStream bytes;

    BodyStream(ByteArrayInputStream bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      return bytes.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      return length == 0 ? 0 : bytes.read(into, offset, length);
    }

    @Override
    public int available() {
      return bytes.available();
    }

    @Override
    public boolean isFinished() {
      return bytes.available() == 0;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
      try {
        if (!isFinished()) {
          listener.onDataAvailable();
        }
        if (isFinished()) {
          listener.onAllDataRead();
        }
      } catch (IOException e) {
        listener.onError(e);
      }
    }
  }
}
