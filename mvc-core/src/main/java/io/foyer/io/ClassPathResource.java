package io.foyer.io;

import io.foyer.util.StringUtils;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** A file on the class path, in a folder or in a jar. */
public class ClassPathResource extends AbstractResource {
  private final String path;
  private final @Nullable ClassLoader loader;

  /** Names a file from the root of the current thread's class path. */
  public ClassPathResource(String path) {
    this(path, (ClassLoader) null);
  }

  public ClassPathResource(String path, @Nullable ClassLoader loader) {
    String clean = StringUtils.cleanPath(path);
    this.path = clean.startsWith("/") ? clean.substring(1) : clean;
    this.loader = loader != null ? loader : DefaultResourceLoader.defaultClassLoader();
  }

  /** Names a file in the package of {@code neighbour}, or from the root if it starts with "/". */
  public ClassPathResource(String path, Class<?> neighbour) {
    this(
        path.startsWith("/") ? path : neighbour.getPackageName().replace('.', '/') + "/" + path,
        neighbour.getClassLoader());
  }

  /** Returns the path from the root of the class path, without a leading slash. */
  public final String getPath() {
    return path;
  }

  public final @Nullable ClassLoader getClassLoader() {
    return loader;
  }

  private @Nullable UrlResource find() {
    URL url = loader != null ? loader.getResource(path) : ClassLoader.getSystemResource(path);
    return url == null ? null : new UrlResource(url);
  }

  private UrlResource require() throws FileNotFoundException {
    UrlResource found = find();
    if (found == null) {
      throw new FileNotFoundException(getDescription() + " does not exist");
    }
    return found;
  }

  @Override
  public boolean exists() {
    return find() != null;
  }

  @Override
  public boolean isReadable() {
    UrlResource found = find();
    return found != null && found.isReadable();
  }

  @Override
  public boolean isFile() {
    UrlResource found = find();
    return found != null && found.isFile();
  }

  @Override
  public InputStream getInputStream() throws IOException {
    // The loader's own stream leaves no jar open once the application is undeployed.
    InputStream in = loader != null ? loader.getResourceAsStream(path) : null;
    return in != null ? in : require().getInputStream();
  }

  @Override
  public URL getURL() throws IOException {
    return require().getURL();
  }

  @Override
  public File getFile() throws IOException {
    return require().getFile();
  }

  @Override
  public long contentLength() throws IOException {
    return require().contentLength();
  }

  @Override
  public long lastModified() throws IOException {
    return require().lastModified();
  }

  @Override
  public Resource createRelative(String relativePath) {
    return new ClassPathResource(StringUtils.applyRelativePath(path, relativePath), loader);
  }

  @Override
  public @Nullable String getFilename() {
    return StringUtils.getFilename(path);
  }

  @Override
  public String getDescription() {
    return "class path resource [" + path + "]";
  }
}
