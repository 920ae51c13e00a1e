package io.foyer.multipart.internal;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import io.foyer.core.internal.LogText;
import io.foyer.error.MultipartException;
import io.foyer.http.MultipartFile;
import jakarta.servlet.http.Part;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One part of an upload: in memory, or in a temporary file if it is a file and not small. */
public final class UploadedPart implements MultipartFile, Part {
  private final String name;
  private final @Nullable String filename;
  private final Map<String, List<String>> headers;
  private final UploadRules rules;
  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private OutputStream sink = memory;
  private @Nullable Path file;
  private long size;

  /** The keys of {@code headers} must ignore case. */
  UploadedPart(
      String name,
      @Nullable String filename,
      Map<String, List<String>> headers,
      UploadRules rules) {
    this.name = name;
    this.filename = filename == null ? null : withoutDirectory(filename);
    this.headers = headers;
    this.rules = rules;
  }

  /** The file name in a {@code Content-Disposition}; {@code filename*} (RFC 8187) wins. */
  static @Nullable String filename(String disposition, Charset fallback) {
    String extended = ContentTypes.parameter(disposition, "filename*");
    if (extended == null) {
      return ContentTypes.parameter(disposition, "filename");
    }
    String[] pieces = extended.split("'", 3);
    try {
      return URLDecoder.decode(
          pieces[pieces.length - 1].replace("+", "%2B"),
          ContentTypes.charset(pieces.length == 3 ? pieces[0] : null, fallback));
    } catch (IllegalArgumentException malformed) {
      throw new MultipartException(
          "The file name \"" + LogText.of(extended) + "\" is not percent-encoded.", malformed);
    }
  }

  /** A name that stays inside whatever folder it is resolved against, on Windows too. */
  private static String withoutDirectory(String path) {
    int start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
    while (path.startsWith(":", start + 1) && Character.isLetter(path.charAt(start))) {
      start += 2;
    }
    char[] name = path.substring(start).toCharArray();
    for (int i = 0; i < name.length; i++) {
      if (Character.isISOControl(name[i])) {
        name[i] = '_';
      }
    }
    String safe = new String(name);
    return safe.equals(".") || safe.equals("..") ? "" : safe;
  }

  void append(byte[] bytes, int start, int length) throws IOException {
    size += length;
    if (file == null && isFile() && size > rules.memoryBytes()) {
      if (!Files.isDirectory(rules.folder())) {
        Files.createDirectories(rules.folder());
      }
      file = Files.createTempFile(rules.folder(), "foyer-upload-", ".tmp");
      sink = Files.newOutputStream(file);
      memory.writeTo(sink);
      memory.reset();
    }
    sink.write(bytes, start, length);
  }

  void finish() throws IOException {
    sink.close();
  }

  /** The value of a part that is not a file. */
  String text(Charset fallback) {
    return memory.toString(
        ContentTypes.charset(ContentTypes.parameter(getContentType(), "charset"), fallback));
  }

  public boolean isFile() {
    return filename != null;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public @Nullable String getOriginalFilename() {
    return filename;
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
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public long getSize() {
    return size;
  }

  @Override
  public byte[] getBytes() throws IOException {
    return file == null ? memory.toByteArray() : Files.readAllBytes(file);
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return file == null ? new ByteArrayInputStream(getBytes()) : Files.newInputStream(file);
  }

  @Override
  public void transferTo(File destination) throws IOException {
    transferTo(destination.toPath());
  }

  /** Copies rather than moves: the part stays readable, and the copy gets usual permissions. */
  @Override
  public void transferTo(Path destination) throws IOException {
    try (InputStream content = getInputStream()) {
      Files.copy(content, destination, REPLACE_EXISTING);
    }
  }

  @Override
  public void write(String path) throws IOException {
    transferTo(rules.folder().resolve(path));
  }

  @Override
  public void delete() throws IOException {
    try {
      sink.close();
    } finally {
      if (file != null) {
        Files.deleteIfExists(file);
      }
    }
  }

  @Override
  public @Nullable String getHeader(String header) {
    List<String> values = headers.get(header);
    return values == null || values.isEmpty() ? null : values.get(0);
  }

  @Override
  public Collection<String> getHeaders(String header) {
    return List.copyOf(headers.getOrDefault(header, List.of()));
  }

  @Override
  public Collection<String> getHeaderNames() {
    return List.copyOf(headers.keySet());
  }
}
