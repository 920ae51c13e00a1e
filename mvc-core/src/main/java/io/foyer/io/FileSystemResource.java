package io.foyer.io;

import io.foyer.util.StringUtils;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file or directory. */
public class FileSystemResource extends AbstractResource {
  private final String path;
  private final Path file;

  public FileSystemResource(String path) {
    this.path = StringUtils.cleanPath(path);
    this.file = Path.of(path);
  }

  public FileSystemResource(File file) {
    this(file.getPath());
  }

  public FileSystemResource(Path file) {
    this.path = StringUtils.cleanPath(file.toString());
    this.file = file;
  }

  public final String getPath() {
    return path;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return Files.newInputStream(existingFile());
  }

  /** Opens the file for writing, replacing what it holds. */
  public OutputStream getOutputStream() throws IOException {
    return Files.newOutputStream(file);
  }

  @Override
  public boolean isFile() {
    return true;
  }

  @Override
  public File getFile() {
    return file.toFile();
  }

  @Override
  public URL getURL() throws IOException {
    return getURI().toURL();
  }

  @Override
  public URI getURI() {
    return getFile().toURI();
  }

  @Override
  public Resource createRelative(String relativePath) {
    return new FileSystemResource(StringUtils.applyRelativePath(path, relativePath));
  }

  @Override
  public @Nullable String getFilename() {
    return getFile().getName();
  }

  @Override
  public String getDescription() {
    return "file [" + file.toAbsolutePath() + "]";
  }
}
