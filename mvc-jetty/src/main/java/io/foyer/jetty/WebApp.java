package io.foyer.jetty;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.jspecify.annotations.Nullable;

/**
 * Jetty's web application, but with a real path for a file that does not exist yet, as Tomcat
 * gives. Applications ask for that of their upload folder in order to create it.
 */
final class WebApp extends WebAppContext {
  @Override
  public ServletContextApi newServletContextApi() {
    return new ServletApiContext() {
      @Override
      public @Nullable String getRealPath(@Nullable String path) {
        String real = super.getRealPath(path);
        return real != null || path == null ? real : within(super.getRealPath("/"), path);
      }
    };
  }

  private static @Nullable String within(@Nullable String root, String path) {
    if (root == null) {
      return null;
    }
    try {
      Path file = Path.of(root, path).normalize();
      return file.startsWith(root)
          ? file + (path.endsWith("/") ? file.getFileSystem().getSeparator() : "")
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
