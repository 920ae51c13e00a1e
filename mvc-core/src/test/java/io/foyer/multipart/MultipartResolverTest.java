package io.foyer.multipart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import io.foyer.error.MaxUploadSizeExceededException;
import io.foyer.error.MultipartException;
import io.foyer.http.MediaType;
import io.foyer.http.MultipartFile;
import io.foyer.http.ResponseStatusException;
import io.foyer.io.FileSystemResource;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultipartResolverTest {
  private static final String FILE =
      "--b-1\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a\"\r\n\r\n";
  private static final String END = "--b-1--\r\n";

  private final Random random = new Random(20261220);
  private final HttpServletRequest blank = mock(HttpServletRequest.class);
  private final CommonsMultipartResolver resolver = new CommonsMultipartResolver();
  @TempDir Path folder;

  @BeforeEach
  void keepFilesInAFolderOfTheirOwn() throws IOException {
    resolver.setUploadTempDir(new FileSystemResource(folder.toFile()));
    resolver.setMaxInMemorySize(100);
  }

  @Test
  void contentThatResemblesTheBoundaryComesBackHoweverItIsCut() throws IOException {
    String[] pieces = {
      "\r", "\n", "\r\n", "--", "\r\n--b-", "\r\n--b-2", "x--b-1", "\u00ff", "x".repeat(3000)
    };
    for (int round = 0; round < 300; round++) {
      List<String> sent = new ArrayList<>();
      StringBuilder body = new StringBuilder(random.nextBoolean() ? "" : "preamble\r\n");
      for (int part = random.nextInt(4); part >= 0; part--) {
        StringBuilder content = new StringBuilder();
        for (int piece = random.nextInt(40); piece > 0; piece--) {
          content.append(pieces[random.nextInt(pieces.length)]);
        }
        sent.add(content.toString());
        body.append(FILE).append(content).append("\r\n");
      }
      MultipartHttpServletRequest upload = resolve((body + END).getBytes(ISO_8859_1));
      List<String> received = new ArrayList<>();
      for (MultipartFile file : upload.getFiles("f")) {
        received.add(new String(file.getBytes(), ISO_8859_1));
      }
      resolver.cleanupMultipart(upload);
      assertThat(received).isEqualTo(sent);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void everyTruncationIsRefused() {
    String body = FILE + "x".repeat(150) + "\r\n" + FILE + "y\r\n--b-1--";
    for (int length = 1; length < body.length(); length++) {
      MultipartHttpServletRequest upload = resolve(body.substring(0, length).getBytes(UTF_8));
      assertThatThrownBy(upload::getFileMap).isExactlyInstanceOf(MultipartException.class);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aDamagedBodyIsReadOrRefusedAsTheClientsMistake() {
    String body =
        FILE.replace("filename=\"a\"", "filename*=UTF-8''%41")
            + "x\r\n--b-1\r\nContent-Disposition: form-data; name=\"t\"\r\n"
            + "Content-Type: text/plain; charset=UTF-8\r\n\r\ny\r\n"
            + END;
    byte[] damage = "\r\n\"\\;=:-%' \0x".getBytes(UTF_8);
    int refusals = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = body.getBytes(UTF_8);
      for (int i = random.nextInt(3); i >= 0; i--) {
        bytes[random.nextInt(bytes.length)] = damage[random.nextInt(damage.length)];
      }
      try {
        assertThat(resolve(bytes).getParameterMap()).hasSizeLessThan(3);
      } catch (MultipartException | ResponseStatusException refused) {
        refusals++;
      }
    }
    assertThat(refusals).isBetween(500, 1900);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          filename="../../etc/passwd"                     | passwd
          filename="C:\\Users\\ann\\cv.txt"               | cv.txt
          filename="C:cv.txt"                             | cv.txt
          filename=".."                                   | ``
          filename="folder\\"                             | ``
          filename="a;b \\"c\\".txt"                      | a;b "c".txt
          filename=plain.txt                              | plain.txt
          filename="a"; filename*=UTF-8''%E6%96%87+%00.txt | 文+_.txt
          filename*=UTF-8''..%2Fa                         | a
          """)
  void aFileNameCarriesNoDirectory(String parameters, String name) {
    MultipartHttpServletRequest upload =
        resolve((FILE.replace("filename=\"a\"", parameters) + "\r\n" + END).getBytes(UTF_8));
    assertThat(upload.getFile("f").getOriginalFilename()).isEqualTo(name);
  }

  @Test
  void aFileCanBeTransferredTwiceAndOutlivesTheRequest(@TempDir Path kept) throws IOException {
    MultipartHttpServletRequest upload =
        resolve((FILE + "x".repeat(200) + "\r\n" + END).getBytes(UTF_8));
    upload.getFile("f").transferTo(kept.resolve("one"));
    upload.getFile("f").transferTo(kept.resolve("two").toFile());
    resolver.cleanupMultipart(upload);
    assertThat(kept.resolve("one")).hasSize(200);
    assertThat(kept.resolve("two")).hasSize(200);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPartHasItsOwnHeadersAndCharset() {
    String body =
        "--b-1 \r\ncontent-disposition: form-data;\r\n name=t\r\nContent-Type: text/plain;charset=ISO-8859-1\r\n\r\né\r\n";
    MultipartHttpServletRequest upload = resolve((body + END).getBytes(ISO_8859_1));
    assertThat(upload.getParameter("t")).isEqualTo("é");
    assertThat(upload.getMultipartHeaders("t").getContentType())
        .isEqualTo(MediaType.valueOf("text/plain;charset=ISO-8859-1"));
    assertThat(upload.getFile("t")).isNull();
  }

  @Test
  void anEagerResolverFailsAtOnce() {
    resolver.setResolveLazily(false);
    resolver.setMaxUploadSize(10);
    assertThatThrownBy(() -> resolve((FILE + "\r\n" + END).getBytes(UTF_8)))
        .isInstanceOf(MaxUploadSizeExceededException.class);
  }

  /** Resolves a request whose body arrives in pieces of random size. */
  private MultipartHttpServletRequest resolve(byte[] body) {
    ByteArrayInputStream bytes = new ByteArrayInputStream(body);
    int largestPiece = random.nextBoolean() ? 7 : 20_000;
    ServletInputStream stream =
        new ServletInputStream() {
          @Override
          public int read() {
            return bytes.read();
          }

          @Override
          public int read(byte[] into, int start, int length) {
            return bytes.read(into, start, Math.min(length, 1 + random.nextInt(largestPiece)));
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
            throw new UnsupportedOperationException();
          }
        };
    return resolver.resolveMultipart(
        new HttpServletRequestWrapper(blank) {
          @Override
          public String getContentType() {
            return "multipart/form-data; boundary=\"b-1\"";
          }

          @Override
          public long getContentLengthLong() {
            return body.length;
          }

          @Override
          public ServletInputStream getInputStream() {
            return stream;
          }
        });
  }
}
