package io.foyer.util;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Copies between files and streams, and closes the streams. {@link StreamUtils} leaves them open.
 */
public final class FileCopyUtils {
  private FileCopyUtils() {}

  public static int copy(File from, File to) throws IOException {
    try (InputStream in = Files.newInputStream(from.toPath())) {
      return copy(in, Files.newOutputStream(to.toPath()));
    }
  }

  public static void copy(byte[] bytes, File to) throws IOException {
    Files.write(to.toPath(), bytes);
  }

  public static int copy(InputStream in, OutputStream out) throws IOException {
    try (in;
        out) {
      return StreamUtils.copy(in, out);
    }
  }

  public static void copy(byte[] bytes, OutputStream out) throws IOException {
    copy(new ByteArrayInputStream(bytes), out);
  }

  public static byte[] copyToByteArray(File file) throws IOException {
    return Files.readAllBytes(file.toPath());
  }

  public static byte[] copyToByteArray(@Nullable InputStream in) throws IOException {
    try (in) {
      return StreamUtils.copyToByteArray(in);
    }
  }

  public static String copyToString(Reader in) throws IOException {
    try (in) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return text.toString();
    }
  }
}
