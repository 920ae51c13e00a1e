package io.foyer.dispatch.internal;

import io.foyer.error.AsyncRequestNotUsableException;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.converter.HttpMessageConverter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The body of a suspended response, safe to write from any thread. Containers reuse a response once
 * its request has ended, so after {@link #close} nothing more may reach it.
 */
public final class EmitterSink extends OutputStream {
  private final HttpServletResponse response;
  private final List<HttpMessageConverter<?>> converters;
  private boolean closed;

  public EmitterSink(HttpServletResponse response, List<HttpMessageConverter<?>> converters) {
    this.response = response;
    this.converters = converters;
  }

  /** The value as the first converter that can writes it. */
  @SuppressWarnings("unchecked")
  public byte[] toBytes(Object value, @Nullable MediaType type) throws IOException {
    for (HttpMessageConverter<?> converter : converters) {
      if (converter.canWrite(value.getClass(), type)) {
        Buffer buffer = new Buffer(new HttpHeaders(), new ByteArrayOutputStream());
        ((HttpMessageConverter<Object>) converter).write(value, type, buffer);
        return buffer.getBody().toByteArray();
      }
    }
    throw new IllegalArgumentException(
        "No HttpMessageConverter can write " + value.getClass().getName());
  }

  /** Writes and flushes. */
  public void send(byte[] bytes) throws IOException {
    transfer(bytes, 0, bytes.length, true);
  }

  @Override
  public void write(int b) throws IOException {
    transfer(new byte[] {(byte) b}, 0, 1, false);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    transfer(bytes, offset, length, false);
  }

  @Override
  public void flush() throws IOException {
    send(new byte[0]);
  }

  /** Waits for a write that is under way, and refuses all later ones. */
  @Override
  public synchronized void close() {
    closed = true;
  }

  private synchronized void transfer(byte[] bytes, int offset, int length, boolean flush)
      throws IOException {
    if (closed) {
      throw new AsyncRequestNotUsableException("The response has ended");
    }
    try {
      response.getOutputStream().write(bytes, offset, length);
      if (flush) {
        response.flushBuffer();
      }
    } catch (IOException e) {
      throw new AsyncRequestNotUsableException("The client went away", e);
    }
  }

  private record Buffer(HttpHeaders getHeaders, ByteArrayOutputStream getBody)
      implements HttpOutputMessage {}
}
