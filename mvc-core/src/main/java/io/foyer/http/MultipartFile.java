package io.foyer.http;

import io.foyer.io.AbstractResource;
import io.foyer.io.InputStreamSource;
import io.foyer.io.Resource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that a client uploaded. Its content lasts until the request ends, so a handler that wants
 * to keep it calls {@link #transferTo(Path)}.
 */
public interface MultipartFile extends InputStreamSource {

  /** Returns the name of the form field. */
  String getName();

  /** Returns the name that the client gave the file, without any directory. */
  @Nullable String getOriginalFilename();

  /** Returns the media type that the client claims. */
  @Nullable String getContentType();

  /** Whether no file was chosen, or the chosen one has no content. */
  boolean isEmpty();

  long getSize();

  /** Reads the whole content into memory. */
  byte[] getBytes() throws IOException;

  /** Returns the content as a resource with this file's name and size. */
  default Resource getResource() {
    return new AbstractResource() {
      @Override
      public InputStream getInputStream() throws IOException {
        return MultipartFile.this.getInputStream();
      }

      @Override
      public long contentLength() {
        return getSize();
      }

      @Override
      public @Nullable String getFilename() {
        return getOriginalFilename();
      }

      @Override
      public String getDescription() {
        return "upload [" + getName() + ": " + getOriginalFilename() + "]";
      }
    };
  }

  /** Stores the content in a file, replacing one that is there. */
  void transferTo(File destination) throws IOException;

  /** Stores the content in a file, replacing one that is there. */
  default void transferTo(Path destination) throws IOException {
    try (InputStream in = getInputStream();
        OutputStream out = Files.newOutputStream(destination)) {
      in.transferTo(out);
    }
  }
}
