package io.foyer.io;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A handle on content that may or may not exist. A method that the kind of resource cannot answer,
 * such as {@link #getFile} for an entry of a jar, throws {@link FileNotFoundException}.
 */
public interface Resource extends InputStreamSource {

  boolean exists();

  /** Whether there is content to read, which a directory has not. */
  default boolean isReadable() {
    return exists();
  }

  /** Whether this wraps an open stream, and so can be read only once. */
  default boolean isOpen() {
    return false;
  }

  /** Whether {@link #getFile} will succeed. */
  default boolean isFile() {
    return false;
  }

  URL getURL() throws IOException;

  URI getURI() throws IOException;

  File getFile() throws IOException;

  default Path getFilePath() throws IOException {
    return getFile().toPath();
  }

  default byte[] getContentAsByteArray() throws IOException {
    try (InputStream in = getInputStream()) {
      return in.readAllBytes();
    }
  }

  default String getContentAsString(Charset charset) throws IOException {
    return new String(getContentAsByteArray(), charset);
  }

  /** Returns the size in bytes. */
  long contentLength() throws IOException;

  /** Returns the time of the last change, in milliseconds since 1970. */
  long lastModified() throws IOException;

  /** Resolves a path as a link would be: beside this resource, or inside it if it ends in "/". */
  Resource createRelative(String relativePath) throws IOException;

  /** Returns the last part of the path, or null if the content has no name. */
  @Nullable String getFilename();

  /** Returns words that identify this resource in a message. */
  String getDescription();
}
