package io.foyer.multipart;

import io.foyer.http.MultipartFile;
import io.foyer.util.MultiValueMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files of an upload, by the name of their form field. A part counts as a file if it has a file
 * name, even an empty one. Any method may be the first to read the body, and then throws {@link
 * io.foyer.error.MultipartException} if that is malformed or too large.
 */
public interface MultipartRequest {
  /** The names of the file fields, in the order sent. */
  Iterator<String> getFileNames();

  /** The first file of the field, or null. */
  @Nullable MultipartFile getFile(String name);

  /** All files of the field; empty if there is none. */
  List<MultipartFile> getFiles(String name);

  /** The first file of each field. */
  Map<String, MultipartFile> getFileMap();

  /** All files of each field. */
  MultiValueMap<String, MultipartFile> getMultiFileMap();

  /** The content type of the first part with that name, file or not, or null. */
  @Nullable String getMultipartContentType(String name);
}
