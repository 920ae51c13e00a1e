package io.foyer.test.mock;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/** A response's bytes, and whether any of them count as sent. */
final class ResponseBuffer extends ServletOutputStream {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private int capacity = 32 * 1024;
  private long declaredLength = -1;
  private boolean committed;
  private boolean closed;

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] source, int offset, int length) {
    if (closed) {
      return;
    }
    long room = declaredLength < 0 ? length : Math.max(0, declaredLength - bytes.size());
    bytes.write(source, offset, (int) Math.min(length, room));
    committed |= bytes.size() > capacity;
    closeIfComplete();
  }

  synchronized void declareLength(long length) {
    declaredLength = length;
    closeIfComplete();
  }

  private void closeIfComplete() {
    if (declaredLength > 0 && bytes.size() >= declaredLength) {
      close();
    }
  }

  @Override
  public synchronized void flush() {
    committed = true;
  }

  @Override
  public synchronized void close() {
    committed = true;
    closed = true;
  }

  synchronized boolean committed() {
    return committed;
  }

  synchronized void committed(boolean value) {
    committed = value;
    closed &= value;
  }

  synchronized int capacity() {
    return capacity;
  }

  synchronized void capacity(int size) {
    if (committed || bytes.size() > 0) {
      throw new IllegalStateException(
          "The buffer size cannot change once content has been written.");
    }
    capacity = size;
  }

  synchronized void clear() {
    bytes.reset();
  }

  synchronized byte[] toByteArray() {
    return bytes.toByteArray();
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public void setWriteListener(WriteListener listener) {
    try {
      listener.onWritePossible();
    } catch (IOException e) {
      listener.onError(e);
    }
  }

  /** A writer whose text shows here at once, and which commits only when it is flushed. */
  PrintWriter writer(Charset charset) {
    Writer encoder =
        new OutputStreamWriter(
            new FilterOutputStream(this) {
              @Override
              public void write(byte[] source, int offset, int length) {
                ResponseBuffer.this.write(source, offset, length);
              }

              @Override
              public void flush() {}
            },
            charset);
    return new PrintWriter(
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            encoder.write(text, offset, length);
            encoder.flush();
          }

          @Override
          public void flush() {
            ResponseBuffer.this.flush();
          }

          @Override
          public void close() {
            ResponseBuffer.this.close();
          }
        });
  }
}
