package io.foyer.test.mock;

import static java.util.Objects.requireNonNullElse;

import io.foyer.http.MultipartFile;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** An uploaded file, held in memory. */
public class MockMultipartFile implements MultipartFile {
  private final String name;
  private final String originalFilename;
  private final @Nullable String contentType;
  private final byte[] content;

  public MockMultipartFile(String name, byte @Nullable [] content) {
    this(name, "", null, content);
  }

  public MockMultipartFile(String name, InputStream content) throws IOException {
    this(name, "", null, content);
  }

  /** Reads the stream to its end and closes it. */
  public MockMultipartFile(
      String name,
      @Nullable String originalFilename,
      @Nullable String contentType,
      @Nullable InputStream content)
      throws IOException {
    this(name, originalFilename, contentType, drain(content));
  }

  public MockMultipartFile(
      String name,
      @Nullable String originalFilename,
      @Nullable String contentType,
      byte @Nullable [] content) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("An upload needs the name of its form field.");
    }
    this.name = name;
    this.originalFilename = requireNonNullElse(originalFilename, "");
    this.contentType = contentType;
    this.content = content == null ? new byte[0] : content;
  }

  private static byte[] drain(@Nullable InputStream stream) throws IOException {
    try (stream) {
      return stream == null ? new byte[0] : stream.readAllBytes();
    }
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getOriginalFilename() {
    return originalFilename;
  }

  @Override
  public @Nullable String getContentType() {
    return contentType;
  }

  @Override
  public boolean isEmpty() {
    return content.length == 0;
  }

  @Override
  public long getSize() {
    return content.length;
  }

  @Override
  public byte[] getBytes() throws IOException {
    return content;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new ByteArrayInputStream(content);
  }

  @Override
  public void transferTo(File destination) throws IOException {
    Files.write(destination.toPath(), content);
  }
}
