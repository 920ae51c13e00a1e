package io.foyer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.jar.JarEntry;
import org.jspecify.annotations.Nullable;

/** The content behind a URL, most often a {@code file:} or {@code jar:} one. */
public class UrlResource extends AbstractResource {
  private final URL url;

  public UrlResource(URL url) {
    this.url = url;
  }

  public UrlResource(URI uri) throws MalformedURLException {
    this(uri.toURL());
  }

  public UrlResource(String url) throws MalformedURLException {
    this(parse(null, url));
  }

  // URI refuses the spaces and backslashes that people write in file: locations.
  @SuppressWarnings("deprecation")
  private static URL parse(@Nullable URL base, String text) throws MalformedURLException {
    return new URL(base, text);
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return isFile() ? Files.newInputStream(existingFile()) : url.openStream();
  }

  @Override
  public boolean isReadable() {
    try {
      JarEntry entry = jarEntry();
      return entry != null
          ? !entry.isDirectory()
          : super.isReadable() && (isFile() || !url.getPath().endsWith("/"));
    } catch (IOException absent) {
      return false;
    }
  }

  @Override
  public boolean isFile() {
    return url.getProtocol().equals("file");
  }

  @Override
  public URL getURL() {
    return url;
  }

  @Override
  public File getFile() throws IOException {
    if (!isFile()) {
      return super.getFile();
    }
    String host = url.getHost();
    return new File(
        (host.isEmpty() || host.equals("localhost") ? "" : "//" + host) + decode(url.getFile()));
  }

  @Override
  public long contentLength() throws IOException {
    JarEntry entry = jarEntry();
    return entry != null && entry.getSize() >= 0 ? entry.getSize() : super.contentLength();
  }

  @Override
  public long lastModified() throws IOException {
    if (isFile()) {
      return super.lastModified();
    }
    URLConnection connection = url.openConnection();
    if (connection instanceof JarURLConnection jar) {
      // Reproducible builds give every entry one fixed time, so only the jar's own time moves.
      return new UrlResource(jar.getJarFileURL()).lastModified();
    }
    connection.getInputStream().close();
    return connection.getLastModified();
  }

  private @Nullable JarEntry jarEntry() throws IOException {
    return url.getProtocol().equals("jar") && url.openConnection() instanceof JarURLConnection jar
        ? jar.getJarEntry()
        : null;
  }

  /** Takes {@code relativePath} as plain text: nothing in it starts a scheme, query or escape. */
  @Override
  public Resource createRelative(String relativePath) throws MalformedURLException {
    String escaped =
        relativePath
            .replace("%", "%25")
            .replace("#", "%23")
            .replace("?", "%3F")
            .replace(" ", "%20")
            .replace(":", "%3A");
    int start = 0;
    while (escaped.startsWith("/", start)) {
      start++;
    }
    return new UrlResource(parse(url, "./" + escaped.substring(start)));
  }

  @Override
  public @Nullable String getFilename() {
    String path = url.getPath();
    return decode(path.substring(path.lastIndexOf('/') + 1));
  }

  private static String decode(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return path;
    }
  }

  @Override
  public String getDescription() {
    return "URL [" + url + "]";
  }
}
