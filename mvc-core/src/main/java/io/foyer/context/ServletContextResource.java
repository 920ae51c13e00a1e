package io.foyer.context;

import io.foyer.io.AbstractResource;
import io.foyer.io.Resource;
import io.foyer.io.UrlResource;
import io.foyer.util.StringUtils;
import jakarta.servlet.ServletContext;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file within the web application, such as {@code /WEB-INF/beans.xml}, packed or not. */
public class ServletContextResource extends AbstractResource {
  private final ServletContext servletContext;
  private final String path;

  /**
   * Creates a handle on a path, which starts at the root of the application with or without a
   * slash.
   */
  public ServletContextResource(ServletContext servletContext, String path) {
    String clean = StringUtils.cleanPath(path);
    this.servletContext = servletContext;
    this.path = clean.startsWith("/") ? clean : "/" + clean;
  }

  public final ServletContext getServletContext() {
    return servletContext;
  }

  /** Returns the path, with a leading slash. */
  public final String getPath() {
    return path;
  }

  @Override
  public boolean exists() {
    return url() != null;
  }

  @Override
  public boolean isReadable() {
    if (isFile()) {
      return super.isReadable();
    }
    if (path.endsWith("/") || !exists()) {
      return false;
    }
    Set<String> children = servletContext.getResourcePaths(path + "/");
    return children == null || children.isEmpty();
  }

  @Override
  public boolean isFile() {
    URL url = url();
    return url != null && url.getProtocol().equals("file");
  }

  @Override
  public InputStream getInputStream() throws IOException {
    InputStream in = exists() ? servletContext.getResourceAsStream(path) : null;
    if (in == null) {
      throw new FileNotFoundException(getDescription() + " does not exist");
    }
    return in;
  }

  @Override
  public URL getURL() throws IOException {
    URL url = url();
    if (url == null) {
      throw new FileNotFoundException(getDescription() + " does not exist");
    }
    return url;
  }

  /** Returns the file, or where it would be in an unpacked application if it does not exist yet. */
  @Override
  public File getFile() throws IOException {
    if (isFile()) {
      return new UrlResource(getURL()).getFile();
    }
    // Jetty gives no real path for what is absent, so this starts from the root's.
    String root = exists() || path.contains("..") ? null : servletContext.getRealPath("/");
    return root != null ? new File(root, path) : super.getFile();
  }

  @Override
  public long contentLength() throws IOException {
    return new UrlResource(getURL()).contentLength();
  }

  @Override
  public long lastModified() throws IOException {
    return new UrlResource(getURL()).lastModified();
  }

  @Override
  public Resource createRelative(String relativePath) {
    return new ServletContextResource(
        servletContext,
        path.substring(0, path.lastIndexOf('/') + 1)
            + (relativePath.startsWith("/") ? relativePath.substring(1) : relativePath));
  }

  @Override
  public String getFilename() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  @Override
  public String getDescription() {
    return "web application resource [" + path + "]";
  }

  /** Containers refuse a path that leaves the application in different ways; all mean absent. */
  private @Nullable URL url() {
    try {
      return servletContext.getResource(path);
    } catch (MalformedURLException | IllegalArgumentException refused) {
      return null;
    }
  }
}
