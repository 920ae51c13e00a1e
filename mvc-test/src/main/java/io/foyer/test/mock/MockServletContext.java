package io.foyer.test.mock;

import io.foyer.http.MediaType;
import io.foyer.http.MediaTypeFactory;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletContext;
import jakarta.servlet.SessionCookieConfig;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A servlet context whose resources are a folder or a place on the class path. */
public class MockServletContext extends StartedServletContext {
  private static final Logger LOG = LoggerFactory.getLogger(MockServletContext.class);

  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final AttributeTable attributes = new AttributeTable();
  private final Map<String, String> initParameters = new LinkedHashMap<>();
  private final Map<String, String> mimeTypes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, RequestDispatcher> namedDispatchers = new HashMap<>();
  private final SessionCookieConfig sessionCookie = new SessionCookieSettings();
  private final WebRoot root;
  private String contextPath = "";
  private String name = "MockServletContext";
  private int sessionTimeout;
  private @Nullable String requestEncoding;
  private @Nullable String responseEncoding;

  /** A context whose resources are the root of the class path. */
  public MockServletContext() {
    this("");
  }

  /**
   * A context whose resources are under {@code file:folder} or {@code classpath:folder}. A name
   * with neither prefix is a folder on disk if there is one, and else a place on the class path.
   */
  public MockServletContext(String resourceBasePath) {
    root = new WebRoot(resourceBasePath, loader);
    namedDispatchers.put("default", MockRequestDispatcher.named("default"));
    attributes.put(TEMPDIR, new File(System.getProperty("java.io.tmpdir")));
  }

  @Override
  public String getContextPath() {
    return contextPath;
  }

  public void setContextPath(String contextPath) {
    this.contextPath = contextPath;
  }

  @Override
  public @Nullable ServletContext getContext(String path) {
    return path.equals(contextPath) ? this : null;
  }

  @Override
  public int getMajorVersion() {
    return 6;
  }

  @Override
  public int getMinorVersion() {
    return 0;
  }

  @Override
  public int getEffectiveMajorVersion() {
    return getMajorVersion();
  }

  @Override
  public int getEffectiveMinorVersion() {
    return getMinorVersion();
  }

  @Override
  public String getServerInfo() {
    return "MockServletContext";
  }

  @Override
  public String getVirtualServerName() {
    return "localhost";
  }

  @Override
  public String getServletContextName() {
    return name;
  }

  public void setServletContextName(String name) {
    this.name = name;
  }

  @Override
  public ClassLoader getClassLoader() {
    return loader;
  }

  @Override
  public @Nullable String getMimeType(String file) {
    String added = mimeTypes.get(file.substring(file.lastIndexOf('.') + 1));
    return added != null
        ? added
        : MediaTypeFactory.getMediaType(file).map(Object::toString).orElse(null);
  }

  /** Maps a file extension, given without its dot, to a media type. */
  public void addMimeType(String extension, MediaType type) {
    mimeTypes.put(extension, type.toString());
  }

  @Override
  public @Nullable URL getResource(String path) throws MalformedURLException {
    if (!path.startsWith("/")) {
      throw new MalformedURLException("A resource path starts with a slash: " + path);
    }
    return root.url(path);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String path) {
    try {
      Path file = root.file(path);
      URL url = file != null && Files.isDirectory(file) ? null : root.url(path);
      return url == null ? null : url.openStream();
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public @Nullable Set<String> getResourcePaths(String path) {
    Path folder = root.file(path);
    if (folder == null || !Files.isDirectory(folder)) {
      return null;
    }
    String prefix = path.endsWith("/") ? path : path + "/";
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> prefix + file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .collect(Collectors.toCollection(TreeSet::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable String getRealPath(String path) {
    Path file = root.file(path);
    return file == null ? null : file.toString();
  }

  @Override
  public @Nullable RequestDispatcher getRequestDispatcher(String path) {
    return path.startsWith("/") ? new MockRequestDispatcher(path) : null;
  }

  /** The dispatcher registered under the name. One is there from the start, for "default". */
  @Override
  public @Nullable RequestDispatcher getNamedDispatcher(String name) {
    return namedDispatchers.get(name);
  }

  public void registerNamedDispatcher(String name, RequestDispatcher dispatcher) {
    namedDispatchers.put(name, dispatcher);
  }

  public void unregisterNamedDispatcher(String name) {
    namedDispatchers.remove(name);
  }

  @Override
  public void log(String message) {
    LOG.info("{}", message);
  }

  @Override
  public void log(String message, Throwable failure) {
    LOG.error("{}", message, failure);
  }

  @Override
  public @Nullable String getInitParameter(String name) {
    return initParameters.get(name);
  }

  @Override
  public Enumeration<String> getInitParameterNames() {
    return Collections.enumeration(initParameters.keySet());
  }

  @Override
  public boolean setInitParameter(String name, String value) {
    return initParameters.putIfAbsent(name, value) == null;
  }

  /** Sets an init parameter, even one that is already set. */
  public void addInitParameter(String name, String value) {
    initParameters.put(name, value);
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return attributes.get(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    return Collections.enumeration(attributes.names());
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    attributes.put(name, value);
  }

  @Override
  public void removeAttribute(String name) {
    attributes.put(name, null);
  }

  @Override
  public SessionCookieConfig getSessionCookieConfig() {
    return sessionCookie;
  }

  @Override
  public int getSessionTimeout() {
    return sessionTimeout;
  }

  @Override
  public void setSessionTimeout(int minutes) {
    sessionTimeout = minutes;
  }

  @Override
  public @Nullable String getRequestCharacterEncoding() {
    return requestEncoding;
  }

  @Override
  public void setRequestCharacterEncoding(@Nullable String encoding) {
    requestEncoding = encoding;
  }

  @Override
  public @Nullable String getResponseCharacterEncoding() {
    return responseEncoding;
  }

  @Override
  public void setResponseCharacterEncoding(@Nullable String encoding) {
    responseEncoding = encoding;
  }
}
