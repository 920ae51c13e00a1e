package io.foyer.test.mock;

import static java.util.Objects.requireNonNullElse;

import io.foyer.http.HttpHeaders;
import io.foyer.http.MediaType;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a multipart request, held in memory. */
public class MockPart implements Part {
  private final String name;
  private final @Nullable String filename;
  private final byte[] content;
  private final HttpHeaders headers = new HttpHeaders();

  public MockPart(String name, byte @Nullable [] content) {
    this(name, null, content);
  }

  public MockPart(String name, @Nullable String filename, byte @Nullable [] content) {
    this(name, filename, content, null);
  }

  public MockPart(
      String name,
      @Nullable String filename,
      byte @Nullable [] content,
      @Nullable MediaType contentType) {
    this.name = name;
    this.filename = filename;
    this.content = content == null ? new byte[0] : content;
    headers.set(
        "Content-Disposition",
        "form-data; name="
            + quote(name)
            + (filename == null ? "" : "; filename=" + quote(filename)));
    if (contentType != null) {
      headers.setContentType(contentType);
    }
  }

  /** Quotes a name as browsers do. */
  private static String quote(String text) {
    return '"' + text.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public @Nullable String getSubmittedFileName() {
    return filename;
  }

  @Override
  public @Nullable String getContentType() {
    return getHeader("Content-Type");
  }

  @Override
  public long getSize() {
    return content.length;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new ByteArrayInputStream(content);
  }

  /** Writes the content to a file; a relative name is taken to be in the temporary folder. */
  @Override
  public void write(String target) throws IOException {
    Files.write(Path.of(System.getProperty("java.io.tmpdir")).resolve(target), content);
  }

  /** Does nothing, as there is no file behind the part. */
  @Override
  public void delete() throws IOException {}

  @Override
  public @Nullable String getHeader(String name) {
    return headers.getFirst(name);
  }

  @Override
  public Collection<String> getHeaders(String name) {
    return requireNonNullElse(headers.get(name), List.of());
  }

  @Override
  public Collection<String> getHeaderNames() {
    return headers.headerNames();
  }

  /** The part's headers, to change. */
  public final HttpHeaders getHeaders() {
    return headers;
  }
}
