package io.foyer.handler.result;

import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.MatchedPattern;
import io.foyer.http.HttpHeaders;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Set;

/**
 * Keeps a browser from saving a body under a name that the URL chose. A link to {@code
 * /echo/setup.bat?text=…} would otherwise download a script of the linker's making from this site.
 */
final class DownloadGuard {
  private static final Set<String> HARMLESS =
      Set.of(
          "atom",
          "bmp",
          "csv",
          "gif",
          "jpeg",
          "jpg",
          "json",
          "mp3",
          "mp4",
          "ogg",
          "png",
          "properties",
          "rss",
          "text",
          "txt",
          "wav",
          "webm",
          "webp",
          "xml",
          "yml");

  private DownloadGuard() {}

  static void apply(Exchange exchange) {
    String uri = exchange.request().getRequestURI();
    for (int i = uri.length() - 1; i >= 0 && uri.charAt(i) != '/'; i--) {
      if (uri.charAt(i) == '.' || uri.charAt(i) == '%') {
        check(uri.substring(uri.lastIndexOf('/') + 1), exchange);
        return;
      }
    }
  }

  private static void check(String segment, Exchange exchange) {
    HttpServletResponse response = exchange.response();
    if (response.getStatus() / 100 == 3
        || response.containsHeader(HttpHeaders.CONTENT_DISPOSITION)) {
      return;
    }
    for (String piece : segment.replaceAll("(?i)%2e", ".").split(";", -1)) {
      int dot = piece.lastIndexOf('.');
      if (dot >= 0 && !isHarmless(piece.substring(dot + 1).toLowerCase(Locale.ROOT), exchange)) {
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline;filename=f.txt");
      }
    }
  }

  /** An extension that the route itself spells out was chosen by the application. */
  private static boolean isHarmless(String extension, Exchange exchange) {
    MatchedPattern pattern = exchange.pattern();
    return HARMLESS.contains(extension)
        || (pattern != null && pattern.text().endsWith("." + extension));
  }
}
