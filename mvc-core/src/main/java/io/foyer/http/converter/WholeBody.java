package io.foyer.http.converter;

import io.foyer.http.MediaType;
import io.foyer.http.internal.PreparedReader;
import io.foyer.http.internal.PreparedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads and writes a body that is one array: text in a charset, or bytes if that is null. */
final class WholeBody implements PreparedReader, PreparedWriter {
  private final MediaType contentType;
  private final @Nullable Charset charset;

  WholeBody(MediaType contentType, @Nullable Charset charset) {
    this.contentType = contentType;
    this.charset = charset;
  }

  @Override
  public Object read(InputStream body, @Nullable Charset declared) throws IOException {
    byte[] bytes = body.readAllBytes();
    return charset == null ? bytes : new String(bytes, declared != null ? declared : charset);
  }

  @Override
  public MediaType contentType() {
    return contentType;
  }

  @Override
  public byte[] toBytes(Object value) {
    return charset == null ? (byte[]) value : value.toString().getBytes(charset);
  }

  @Override
  public void write(Object value, OutputStream body) throws IOException {
    body.write(toBytes(value));
  }
}
