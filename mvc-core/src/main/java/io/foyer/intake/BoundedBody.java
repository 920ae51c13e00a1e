package io.foyer.intake;

import io.foyer.core.internal.Limit;
import io.foyer.http.internal.LimitExceededException;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A blocking body that fails as soon as more than the limit has been read from it. */
final class BoundedBody extends ServletInputStream {
  private final InputStream in;
  private final long limit;
  private long count;
  private boolean finished;

  BoundedBody(InputStream in, long limit) {
    this.in = in;
    this.limit = limit;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    count(next < 0 ? -1 : 1);
    return next;
  }

  @Override
  public int read(byte[] into, int start, int length) throws IOException {
    int read = in.read(into, start, length);
    count(read);
    return read;
  }

  private void count(int read) {
    finished = read < 0;
    count += Math.max(read, 0);
    if (count > limit) {
      throw new LimitExceededException(Limit.BODY_BYTES, limit);
    }
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public boolean isReady() {
    return true;
  }

  /** Only a form that is already in memory is shown to applications, so all data is there. */
  @Override
  public void setReadListener(ReadListener listener) {
    try {
      listener.onDataAvailable();
      listener.onAllDataRead();
    } catch (IOException failure) {
      listener.onError(failure);
    }
  }
}
