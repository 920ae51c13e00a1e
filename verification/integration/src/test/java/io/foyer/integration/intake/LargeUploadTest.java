package io.foyer.integration.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.annotation.PostMapping;
import io.foyer.annotation.RestController;
import io.foyer.http.MultipartFile;
import io.foyer.integration.RunningApp;
import io.foyer.integration.TestServer;
import io.foyer.io.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.junit.jupiter.api.Test;

/** Server and client share a second JVM, whose heap is far smaller than the file. */
class LargeUploadTest {
  private static final int MEGABYTES = 500;

  @RestController
  static class Mirror {
    @PostMapping("/mirror")
    Resource mirror(MultipartFile file) {
      return file.getResource();
    }
  }

  @Test
  void halfAGigabyteGoesUpAndComesDownWithA64MegabyteHeap() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java, "-Xmx64m", "-cp", System.getProperty("java.class.path"), getClass().getName())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains(
              "JETTY returned 524288000 bytes, intact", "TOMCAT returned 524288000 bytes, intact");
    } finally {
      process.destroy();
    }
  }

  public static void main(String[] args) throws IOException {
    for (TestServer server : TestServer.values()) {
      try (RunningApp app =
          server.deploy(Mirror.class).initParam("foyer.limits.upload-bytes", "1GB").start()) {
        System.out.println(server + " returned " + roundTrip(URI.create(app.url("/mirror"))));
      }
    }
  }

  private static String roundTrip(URI address) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    connection.setDoOutput(true);
    connection.setChunkedStreamingMode(1 << 16);
    connection.setReadTimeout(300_000);
    connection.setRequestProperty("Accept", "application/octet-stream");
    connection.setRequestProperty("Content-Type", "multipart/form-data; boundary=large-upload");
    byte[] megabyte = new byte[1 << 20];
    new Random(1).nextBytes(megabyte);
    CRC32 sent = new CRC32();
    try (OutputStream out = connection.getOutputStream()) {
      out.write(
          "--large-upload\r\nContent-Disposition: form-data; name=file; filename=a\r\n\r\n"
              .getBytes(UTF_8));
      for (int i = 0; i < MEGABYTES; i++) {
        out.write(megabyte);
        sent.update(megabyte);
      }
      out.write("\r\n--large-upload--\r\n".getBytes(UTF_8));
    }
    CRC32 received = new CRC32();
    try (InputStream in = new CheckedInputStream(connection.getInputStream(), received)) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return length + " bytes, " + (received.getValue() == sent.getValue() ? "intact" : "damaged");
    }
  }
}
