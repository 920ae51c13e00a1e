package io.foyer.benchmarks.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.nio.charset.Charset;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A response that keeps its buffer from one request to the next. */
public final class MemoryResponse extends HttpServletResponseWrapper {
  private final Headers headers = new Headers();
  private final Body body = new Body();
  private int status = SC_OK;
  private @Nullable String contentType;

  public MemoryResponse() {
    super(MemoryContainer.unsupported(HttpServletResponse.class));
  }

  /** How many bytes were written. */
  public int length() {
    return body.length;
  }

  public String text() {
    return new String(body.bytes, 0, body.length, UTF_8);
  }

  @Override
  public void reset() {
    headers.clear();
    body.length = 0;
    status = SC_OK;
    contentType = null;
  }

  @Override
  public int getStatus() {
    return status;
  }

  @Override
  public void setStatus(int status) {
    this.status = status;
  }

  @Override
  public @Nullable String getContentType() {
    return contentType;
  }

  @Override
  public void setContentType(String type) {
    contentType = type;
  }

  @Override
  public String getCharacterEncoding() {
    return "UTF-8";
  }

  @Override
  public void setCharacterEncoding(String charset) {}

  @Override
  public void setCharacterEncoding(Charset charset) {}

  @Override
  public void setContentLength(int length) {}

  @Override
  public void setContentLengthLong(long length) {}

  @Override
  public void setHeader(String name, String value) {
    addHeader(name, value);
  }

  @Override
  public void addHeader(String name, String value) {
    if (name.equalsIgnoreCase("Content-Type")) {
      contentType = value;
    }
    headers.add(name, value);
  }

  @Override
  public boolean containsHeader(String name) {
    return headers.first(name) != null;
  }

  @Override
  public @Nullable String getHeader(String name) {
    return headers.first(name);
  }

  @Override
  public Collection<String> getHeaders(String name) {
    return headers.all(name);
  }

  @Override
  public Collection<String> getHeaderNames() {
    return headers.names();
  }

  @Override
  public ServletOutputStream getOutputStream() {
    return body;
  }

  @Override
  public boolean isCommitted() {
    return false;
  }

  @Override
  public void flushBuffer() {}

  @Override
  public void resetBuffer() {
    body.length = 0;
  }

  private static final class Body extends ServletOutputStream {
    private final byte[] bytes = new byte[1024];
    private int length;

    @Override
    public void write(int b) {
      bytes[length++] = (byte) b;
    }

    @Override
    public void write(byte[] from, int start, int count) {
      System.arraycopy(from, start, bytes, length, count);
      length += count;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setWriteListener(WriteListener listener) {
      throw new UnsupportedOperationException();
    }
  }
}
