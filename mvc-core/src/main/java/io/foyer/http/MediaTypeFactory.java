package io.foyer.http;

import io.foyer.io.Resource;
import io.foyer.util.StringUtils;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows the media types of the file name extensions that are common on the web. */
public final class MediaTypeFactory {
  private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";

  private MediaTypeFactory() {}

  public static Optional<MediaType> getMediaType(@Nullable Resource resource) {
    return getMediaType(resource == null ? null : resource.getFilename());
  }

  public static Optional<MediaType> getMediaType(@Nullable String filename) {
    String extension = StringUtils.getFilenameExtension(filename);
    String type = extension == null ? null : typeOf(extension.toLowerCase(Locale.ROOT));
    return type == null ? Optional.empty() : Optional.of(MediaType.parseMediaType(type));
  }

  private static @Nullable String typeOf(String extension) {
    return switch (extension) {
      case "css", "csv", "html" -> "text/" + extension;
      case "htm" -> "text/html";
      case "js", "mjs" -> "text/javascript";
      case "txt", "log" -> "text/plain";
      case "md" -> "text/markdown";
      case "ics" -> "text/calendar";
      case "avif", "bmp", "gif", "jpeg", "png", "tiff", "webp" -> "image/" + extension;
      case "jpg" -> "image/jpeg";
      case "ico" -> "image/x-icon";
      case "svg" -> "image/svg+xml";
      case "otf", "ttf", "woff", "woff2" -> "font/" + extension;
      case "mp3" -> "audio/mpeg";
      case "ogg", "wav" -> "audio/" + extension;
      case "mp4", "webm" -> "video/" + extension;
      case "json", "pdf", "wasm", "xml", "yaml", "zip" -> "application/" + extension;
      case "atom", "rss", "xhtml" -> "application/" + extension + "+xml";
      case "map" -> "application/json";
      case "webmanifest" -> "application/manifest+json";
      case "yml" -> "application/yaml";
      case "gz" -> "application/gzip";
      case "doc" -> "application/msword";
      case "xls" -> "application/vnd.ms-excel";
      case "docx" -> OFFICE + "wordprocessingml.document";
      case "xlsx" -> OFFICE + "spreadsheetml.sheet";
      case "pptx" -> OFFICE + "presentationml.presentation";
      default -> null;
    };
  }
}
