package io.foyer.test.mock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A response that keeps what is written to it.
 *
 * <p>It commits as a container's does: on a flush, an error or a redirect, when its buffer of 32 kB
 * overflows, or when the declared length has been written. From then on changes to status and
 * headers are ignored and resets are refused. The charset is fixed by {@link #getWriter()}; it is
 * ISO-8859-1 unless set, or UTF-8 for JSON.
 */
public class MockHttpServletResponse implements HttpServletResponse {
  private static final String CONTENT_TYPE = "Content-Type";
  private static final String CONTENT_LENGTH = "Content-Length";
  private static final String SET_COOKIE = "Set-Cookie";

  private final HeaderTable headers = new HeaderTable();
  private final ResponseBuffer buffer = new ResponseBuffer();
  private final List<Cookie> cookies = new CopyOnWriteArrayList<>();
  private final List<String> includedUrls = new CopyOnWriteArrayList<>();
  private int status = SC_OK;
  private @Nullable String errorMessage;
  private @Nullable String forwardedUrl;
  private @Nullable String mediaType;
  private @Nullable String charset;
  private @Nullable String defaultCharset;
  private Locale locale = Locale.getDefault();
  private @Nullable PrintWriter writer;
  private boolean streamTaken;

  /** Creates an empty response with status 200. */
  public MockHttpServletResponse() {}

  @Override
  public int getStatus() {
    return status;
  }

  @Override
  public void setStatus(int status) {
    if (!isCommitted()) {
      this.status = status;
    }
  }

  @Override
  public void sendError(int status) throws IOException {
    sendError(status, null);
  }

  @Override
  public void sendError(int status, @Nullable String message) throws IOException {
    requireUncommitted("send an error");
    this.status = status;
    this.errorMessage = message;
    buffer.clear();
    buffer.close();
  }

  /** The message given to {@link #sendError(int, String)}. */
  public @Nullable String getErrorMessage() {
    return errorMessage;
  }

  public void setErrorMessage(@Nullable String errorMessage) {
    this.errorMessage = errorMessage;
  }

  @Override
  public void sendRedirect(String location) throws IOException {
    sendRedirect(location, SC_FOUND, true);
  }

  @Override
  public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
    requireUncommitted("redirect");
    this.status = status;
    headers.set("Location", requireNonNull(location, "A redirect needs a location."));
    if (clearBuffer) {
      buffer.clear();
    }
    buffer.close();
  }

  /** The Location header, exactly as the application gave it. */
  public @Nullable String getRedirectedUrl() {
    return getHeader("Location");
  }

  public @Nullable String getForwardedUrl() {
    return forwardedUrl;
  }

  public void setForwardedUrl(@Nullable String forwardedUrl) {
    this.forwardedUrl = forwardedUrl;
  }

  /** The one included URL, or null; fails if there were several. */
  public @Nullable String getIncludedUrl() {
    if (includedUrls.size() > 1) {
      throw new IllegalStateException("Several URLs were included: " + includedUrls);
    }
    return includedUrls.isEmpty() ? null : includedUrls.get(0);
  }

  public List<String> getIncludedUrls() {
    return List.copyOf(includedUrls);
  }

  public void addIncludedUrl(String url) {
    includedUrls.add(url);
  }

  @Override
  public String encodeURL(String url) {
    return url;
  }

  @Override
  public String encodeRedirectURL(String url) {
    return url;
  }

  @Override
  public void setHeader(String name, @Nullable String value) {
    putHeader(name, value, true);
  }

  @Override
  public void addHeader(String name, @Nullable String value) {
    putHeader(name, value, false);
  }

  @Override
  public void setIntHeader(String name, int value) {
    putHeader(name, value, true);
  }

  @Override
  public void addIntHeader(String name, int value) {
    putHeader(name, value, false);
  }

  @Override
  public void setDateHeader(String name, long date) {
    setHeader(name, HeaderTable.formatDate(date));
  }

  @Override
  public void addDateHeader(String name, long date) {
    addHeader(name, HeaderTable.formatDate(date));
  }

  private void putHeader(@Nullable String name, @Nullable Object value, boolean replace) {
    if (name == null || isCommitted() || (value == null && !replace)) {
      return;
    }
    if (name.equalsIgnoreCase(CONTENT_TYPE)) {
      setContentType(value == null ? null : value.toString());
    } else if (name.equalsIgnoreCase(CONTENT_LENGTH)) {
      setContentLengthLong(value == null ? -1 : Long.parseLong(value.toString()));
    } else {
      boolean cookie = name.equalsIgnoreCase(SET_COOKIE);
      if (replace) {
        headers.remove(name);
        if (cookie) {
          cookies.clear();
        }
      }
      if (value != null) {
        headers.add(name, value);
        if (cookie) {
          cookies.add(MockCookie.parse(value.toString()));
        }
      }
    }
  }

  @Override
  public boolean containsHeader(String name) {
    return getHeader(name) != null;
  }

  @Override
  public @Nullable String getHeader(String name) {
    return headers.first(name);
  }

  @Override
  public List<String> getHeaders(String name) {
    return headers.texts(name);
  }

  @Override
  public Collection<String> getHeaderNames() {
    return headers.names();
  }

  /** The first value as it was set: a string or an integer. */
  public @Nullable Object getHeaderValue(String name) {
    return headers.values(name).stream().findFirst().orElse(null);
  }

  public List<Object> getHeaderValues(String name) {
    return headers.values(name);
  }

  /** The header as milliseconds since the epoch, or -1 if it is absent. */
  public long getDateHeader(String name) {
    return headers.date(name);
  }

  @Override
  public void addCookie(Cookie cookie) {
    if (!isCommitted()) {
      cookies.add((Cookie) cookie.clone());
      headers.add(SET_COOKIE, MockCookie.format(cookie));
    }
  }

  public Cookie[] getCookies() {
    return cookies.toArray(Cookie[]::new);
  }

  /** The first cookie of that name, whether it was added as a cookie or as a header. */
  public @Nullable Cookie getCookie(String name) {
    return cookies.stream()
        .filter(cookie -> cookie.getName().equals(name))
        .findFirst()
        .orElse(null);
  }

  @Override
  public @Nullable String getContentType() {
    return headers.first(CONTENT_TYPE);
  }

  @Override
  public void setContentType(@Nullable String contentType) {
    if (isCommitted()) {
      return;
    }
    mediaType = contentType == null ? null : TypeText.withoutCharset(contentType);
    String named = contentType == null ? null : TypeText.charset(contentType);
    if (writer == null && (contentType == null || named != null)) {
      charset = named;
    }
    updateContentType();
  }

  @Override
  public String getCharacterEncoding() {
    if (charset != null) {
      return charset;
    }
    return TypeText.isJson(mediaType) ? "UTF-8" : requireNonNullElse(defaultCharset, "ISO-8859-1");
  }

  @Override
  public void setCharacterEncoding(@Nullable String encoding) {
    if (writer == null && !isCommitted()) {
      charset = encoding;
      updateContentType();
    }
  }

  /** Sets the encoding to use where the application names none, as web.xml can. */
  public void setDefaultCharacterEncoding(String encoding) {
    defaultCharset = encoding;
  }

  /** Whether a charset has been chosen, by naming one or by taking the writer. */
  public boolean isCharset() {
    return charset != null;
  }

  private void updateContentType() {
    headers.set(
        CONTENT_TYPE,
        mediaType == null || charset == null ? mediaType : mediaType + ";charset=" + charset);
  }

  @Override
  public void setContentLength(int length) {
    setContentLengthLong(length);
  }

  @Override
  public void setContentLengthLong(long length) {
    if (!isCommitted()) {
      headers.set(CONTENT_LENGTH, length < 0 ? null : Long.toString(length));
      buffer.declareLength(length);
    }
  }

  public int getContentLength() {
    return Math.toIntExact(getContentLengthLong());
  }

  /** The declared length, or 0. */
  public long getContentLengthLong() {
    return Long.parseLong(requireNonNullElse(getHeader(CONTENT_LENGTH), "0"));
  }

  @Override
  public Locale getLocale() {
    return locale;
  }

  @Override
  public void setLocale(@Nullable Locale locale) {
    if (!isCommitted()) {
      this.locale = locale == null ? Locale.getDefault() : locale;
      headers.set("Content-Language", locale == null ? null : locale.toLanguageTag());
    }
  }

  @Override
  public ServletOutputStream getOutputStream() {
    if (writer != null) {
      throw new IllegalStateException("getWriter() has already been called on this response.");
    }
    streamTaken = true;
    return buffer;
  }

  @Override
  public PrintWriter getWriter() throws UnsupportedEncodingException {
    if (streamTaken) {
      throw new IllegalStateException(
          "getOutputStream() has already been called on this response.");
    }
    if (writer == null) {
      Charset encoding = TypeText.lookUp(getCharacterEncoding());
      if (!TypeText.isJson(mediaType)) {
        setCharacterEncoding(getCharacterEncoding());
      }
      writer = buffer.writer(encoding);
    }
    return writer;
  }

  public byte[] getContentAsByteArray() {
    return buffer.toByteArray();
  }

  /** The body, decoded with {@link #getCharacterEncoding()}. */
  public String getContentAsString() throws UnsupportedEncodingException {
    return new String(getContentAsByteArray(), TypeText.lookUp(getCharacterEncoding()));
  }

  /** The body, decoded with the response's own charset if it has one. */
  public String getContentAsString(Charset fallback) throws UnsupportedEncodingException {
    return isCharset() ? getContentAsString() : new String(getContentAsByteArray(), fallback);
  }

  @Override
  public int getBufferSize() {
    return buffer.capacity();
  }

  @Override
  public void setBufferSize(int size) {
    buffer.capacity(size);
  }

  @Override
  public void flushBuffer() {
    buffer.flush();
  }

  @Override
  public boolean isCommitted() {
    return buffer.committed();
  }

  public void setCommitted(boolean committed) {
    buffer.committed(committed);
  }

  @Override
  public void resetBuffer() {
    requireUncommitted("reset");
    buffer.clear();
  }

  @Override
  public void reset() {
    resetBuffer();
    buffer.declareLength(-1);
    headers.clear();
    cookies.clear();
    status = SC_OK;
    errorMessage = null;
    mediaType = null;
    charset = null;
    locale = Locale.getDefault();
    writer = null;
    streamTaken = false;
  }

  private void requireUncommitted(String action) {
    if (isCommitted()) {
      throw new IllegalStateException("Cannot " + action + ": the response is already committed.");
    }
  }
}
