package io.foyer.io;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A base for resources. A subclass supplies the stream and the description, and overrides what it
 * can answer without reading. Two resources of one class are equal if their descriptions are.
 */
public abstract class AbstractResource implements Resource {

  protected AbstractResource() {}

  @Override
  public boolean exists() {
    try {
      if (isFile()) {
        return getFile().exists();
      }
      getInputStream().close();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  @Override
  public boolean isReadable() {
    try {
      return isFile() ? getFile().isFile() && getFile().canRead() : exists();
    } catch (IOException absent) {
      return false;
    }
  }

  @Override
  public URL getURL() throws IOException {
    throw new FileNotFoundException(getDescription() + " has no URL");
  }

  @Override
  public URI getURI() throws IOException {
    try {
      return new URI(getURL().toString().replace(" ", "%20"));
    } catch (URISyntaxException e) {
      throw new IOException(getDescription() + " has no valid URI", e);
    }
  }

  @Override
  public File getFile() throws IOException {
    throw new FileNotFoundException(getDescription() + " is not in the file system");
  }

  @Override
  public long contentLength() throws IOException {
    if (isFile()) {
      return Files.size(existingFile());
    }
    try (InputStream in = getInputStream()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }

  @Override
  public long lastModified() throws IOException {
    return Files.getLastModifiedTime(existingFile()).toMillis();
  }

  final Path existingFile() throws IOException {
    Path file = getFilePath();
    if (!Files.exists(file)) {
      throw new FileNotFoundException(getDescription() + " does not exist");
    }
    return file;
  }

  @Override
  public Resource createRelative(String relativePath) throws IOException {
    throw new FileNotFoundException(getDescription() + " has nothing beside it");
  }

  @Override
  public @Nullable String getFilename() {
    return null;
  }

  @Override
  @SuppressWarnings("EqualsGetClass") // Descriptions compare only within one kind of resource.
  public boolean equals(@Nullable Object other) {
    return other != null
        && getClass() == other.getClass()
        && getDescription().equals(((Resource) other).getDescription());
  }

  @Override
  public int hashCode() {
    return getDescription().hashCode();
  }

  @Override
  public String toString() {
    return getDescription();
  }
}
