package io.foyer.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Copies to and from streams, leaving them open. {@link FileCopyUtils} closes them. */
public final class StreamUtils {
  private StreamUtils() {}

  public static byte[] copyToByteArray(@Nullable InputStream in) throws IOException {
    return in == null ? new byte[0] : in.readAllBytes();
  }

  public static String copyToString(@Nullable InputStream in, Charset charset) throws IOException {
    return new String(copyToByteArray(in), charset);
  }

  public static void copy(byte[] bytes, OutputStream out) throws IOException {
    out.write(bytes);
    out.flush();
  }

  public static void copy(String text, Charset charset, OutputStream out) throws IOException {
    copy(text.getBytes(charset), out);
  }

  /** Returns the number of bytes copied, or the largest int if there were more. */
  public static int copy(InputStream in, OutputStream out) throws IOException {
    long count = in.transferTo(out);
    out.flush();
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
