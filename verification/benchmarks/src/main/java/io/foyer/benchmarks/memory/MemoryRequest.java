package io.foyer.benchmarks.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.MappingMatch;
import java.net.URI;
import java.net.URLDecoder;
import java.security.Principal;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request that is parsed once and then sent many times. Its parameters are free, though a real
 * container would parse them for each request; a peer that reads the form itself pays for that.
 */
public final class MemoryRequest extends UnusedMethods {
  private static final HttpServletMapping DEFAULT_MAPPING =
      new HttpServletMapping() {
        @Override
        public String getMatchValue() {
          return "";
        }

        @Override
        public String getPattern() {
          return "/";
        }

        @Override
        public String getServletName() {
          return "shop";
        }

        @Override
        public MappingMatch getMappingMatch() {
          return MappingMatch.DEFAULT;
        }
      };

  private final String method;
  private final String path;
  private final @Nullable String query;
  private final @Nullable String contentType;
  private final Body body;
  private final Headers headers = new Headers();
  private final Map<String, String[]> parameters = new LinkedHashMap<>();
  private final Map<String, Object> attributes = new HashMap<>();

  public MemoryRequest(String method, URI target, @Nullable String contentType, String content) {

    this.method = method;
    this.path = target.getRawPath();
    this.query = target.getRawQuery();
    this.contentType = contentType;
    this.body = new Body(content.getBytes(UTF_8));
    headers.add("Host", "localhost");
    headers.add("Accept", "*/*");
    if (contentType != null) {
      headers.add("Content-Type", contentType);
      headers.add("Content-Length", String.valueOf(body.bytes.length));
    }
    String fields = "application/x-www-form-urlencoded".equals(contentType) ? content : query;
    for (String field : fields == null ? new String[0] : fields.split("&", -1)) {
      String[] pair = field.split("=", 2);
      parameters.put(pair[0], new String[] {URLDecoder.decode(pair[1], UTF_8)});
    }
  }

  /** Makes the request new again. */
  public void reset() {
    attributes.clear();
    body.position = 0;
  }

  @Override
  public String getMethod() {
    return method;
  }

  @Override
  public String getRequestURI() {
    return path;
  }

  @Override
  public String getContextPath() {
    return "";
  }

  @Override
  public String getServletPath() {
    return path;
  }

  @Override
  public @Nullable String getPathInfo() {
    return null;
  }

  @Override
  public @Nullable String getQueryString() {
    return query;
  }

  @Override
  public HttpServletMapping getHttpServletMapping() {
    return DEFAULT_MAPPING;
  }

  @Override
  public DispatcherType getDispatcherType() {
    return DispatcherType.REQUEST;
  }

  @Override
  public boolean isAsyncStarted() {
    return false;
  }

  @Override
  public @Nullable HttpSession getSession(boolean create) {
    return null;
  }

  @Override
  public @Nullable Principal getUserPrincipal() {
    return null;
  }

  @Override
  public String getRemoteAddr() {
    return "127.0.0.1";
  }

  @Override
  public Locale getLocale() {
    return Locale.ENGLISH;
  }

  @Override
  public @Nullable String getContentType() {
    return contentType;
  }

  @Override
  public @Nullable String getCharacterEncoding() {
    return null;
  }

  @Override
  public int getContentLength() {
    return contentType == null ? -1 : body.bytes.length;
  }

  @Override
  public long getContentLengthLong() {
    return getContentLength();
  }

  @Override
  public ServletInputStream getInputStream() {
    return body;
  }

  @Override
  public @Nullable String getHeader(String name) {
    return headers.first(name);
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return Collections.enumeration(headers.all(name));
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(headers.names());
  }

  @Override
  public @Nullable String getParameter(String name) {
    String[] values = getParameterValues(name);
    return values == null ? null : values[0];
  }

  @Override
  public String @Nullable [] getParameterValues(String name) {
    return getParameterMap().get(name);
  }

  @Override
  public Enumeration<String> getParameterNames() {
    return Collections.enumeration(getParameterMap().keySet());
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    // As in a container, a form that was read as a stream leaves no parameters.
    return body.position > 0 ? Map.of() : parameters;
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return attributes.get(name);
  }

  @Override
  public void setAttribute(String name, Object value) {
    attributes.put(name, value);
  }

  @Override
  public void removeAttribute(String name) {
    attributes.remove(name);
  }

  private static final class Body extends ServletInputStream {
    private final byte[] bytes;
    private int position;

    Body(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      return isFinished() ? -1 : bytes[position++] & 0xff;
    }

    @Override
    public int read(byte[] into, int start, int most) {
      if (isFinished()) {
        return -1;
      }
      int length = Math.min(most, bytes.length - position);
      System.arraycopy(bytes, position, into, start, length);
      position += length;
      return length;
    }

    @Override
    public boolean isFinished() {
      return position == bytes.length;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
      throw new UnsupportedOperationException();
    }
  }
}
