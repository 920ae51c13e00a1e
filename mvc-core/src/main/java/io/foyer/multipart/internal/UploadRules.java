package io.foyer.multipart.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to read one upload.
 *
 * @param maxRequestBytes what the application allows for the whole body; negative if it does not
 *     say
 * @param memoryBytes the size above which a file goes to disk
 * @param charset of fields and file names, if the request names none
 */
public record UploadRules(
    Settings settings,
    long maxRequestBytes,
    long maxPartBytes,
    int memoryBytes,
    Path folder,
    Charset charset) {
  /** The request attribute through which the dispatcher gives its rules to a resolver. */
  public static final String ATTRIBUTE = "io.foyer.multipart.rules";

  /** The request attribute in which Jetty shows the servlet's multipart-config. */
  public static final String JETTY_CONFIG = "org.eclipse.jetty.multipartConfig";

  private static final int MEMORY_BYTES = 16 << 10;

  /** The rules that the dispatcher chose for the request, or else the defaults. */
  public static UploadRules of(ServletRequest request) {
    return request.getAttribute(ATTRIBUTE) instanceof UploadRules rules
        ? rules
        : of(Settings.current(), null, request.getServletContext());
  }

  public static UploadRules of(
      Settings settings,
      @Nullable MultipartConfigElement config,
      @Nullable ServletContext context) {
    Path folder = temporaryFolder(context);
    if (config == null) {
      return new UploadRules(settings, -1, Long.MAX_VALUE, MEMORY_BYTES, folder, UTF_8);
    }
    return new UploadRules(
        settings,
        config.getMaxRequestSize(),
        config.getMaxFileSize() < 0 ? Long.MAX_VALUE : config.getMaxFileSize(),
        config.getFileSizeThreshold(),
        folder.resolve(config.getLocation()),
        UTF_8);
  }

  public static Path temporaryFolder(@Nullable ServletContext context) {
    return context != null && context.getAttribute(ServletContext.TEMPDIR) instanceof File folder
        ? folder.toPath()
        : Path.of(System.getProperty("java.io.tmpdir"));
  }

  /**
   * The most bytes in the whole body. Foyer's default gives way to the application's sizes, and
   * leaves room for one file of the largest size; of two stated limits the smaller holds.
   */
  long requestLimit() {
    long setting = settings.limit(Limit.UPLOAD_BYTES);
    if (settings.isSet(Limit.UPLOAD_BYTES)) {
      return maxRequestBytes < 0 ? setting : Math.min(setting, maxRequestBytes);
    }
    if (maxRequestBytes >= 0) {
      return maxRequestBytes;
    }
    // With no limit on a part the sum overflows, and the default stands.
    return Math.max(setting, maxPartBytes + Limit.BODY_BYTES.byDefault());
  }
}
