package io.foyer.test.mock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The part of a mock request that a client sends: headers, cookies, parameters and body. */
abstract class MockMessage extends MockConnection implements HttpServletRequest {
  private static final String CONTENT_TYPE = "Content-Type";
  private static final String ACCEPT_LANGUAGE = "Accept-Language";

  private final HeaderTable headers = new HeaderTable();
  private final RequestPayload payload = new RequestPayload();
  private final List<Part> parts = new ArrayList<>();
  private final List<Cookie> cookies = new ArrayList<>();
  private final List<Locale> locales = new ArrayList<>();
  private @Nullable String characterEncoding;

  @Override
  @Nullable String host() {
    return headers.first("Host");
  }

  /** Adds a value, or each of a collection or array. Dates are written as HTTP dates. */
  public void addHeader(String name, Object value) {
    requireNonNull(value, () -> "Header " + name + " needs a value.");
    if (value instanceof Collection<?> values) {
      values.forEach(each -> addHeader(name, each));
    } else if (value instanceof Object[] values) {
      addHeader(name, Arrays.asList(values));
    } else if (value instanceof Date date) {
      headers.add(name, HeaderTable.formatDate(date.toInstant().toEpochMilli()));
    } else if (name.equalsIgnoreCase(CONTENT_TYPE)) {
      setContentType(value.toString());
    } else {
      headers.add(name, value);
      if (name.equalsIgnoreCase(ACCEPT_LANGUAGE)) {
        readLocales();
      } else if (name.equalsIgnoreCase("Cookie")) {
        cookies.addAll(MockCookie.parseRequestHeader(value.toString()));
      }
    }
  }

  public void removeHeader(String name) {
    headers.remove(name);
    if (name.equalsIgnoreCase(ACCEPT_LANGUAGE)) {
      locales.clear();
    } else if (name.equalsIgnoreCase("Cookie")) {
      cookies.clear();
    }
  }

  @Override
  public @Nullable String getHeader(String name) {
    return headers.first(name);
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return Collections.enumeration(headers.texts(name));
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(headers.names());
  }

  @Override
  public long getDateHeader(String name) {
    return headers.date(name);
  }

  @Override
  public int getIntHeader(String name) {
    String value = headers.first(name);
    return value == null ? -1 : Integer.parseInt(value);
  }

  /** Replaces the cookies, and the Cookie header with them. */
  public void setCookies(Cookie @Nullable ... cookies) {
    removeHeader("Cookie");
    if (cookies != null && cookies.length > 0) {
      Collections.addAll(this.cookies, cookies);
      headers.set(
          "Cookie",
          Arrays.stream(cookies)
              .map(cookie -> cookie.getName() + "=" + requireNonNullElse(cookie.getValue(), ""))
              .collect(Collectors.joining("; ")));
    }
  }

  @Override
  public Cookie @Nullable [] getCookies() {
    return cookies.isEmpty() ? null : cookies.toArray(Cookie[]::new);
  }

  /** Puts a locale before those already preferred. */
  public void addPreferredLocale(Locale locale) {
    List<Locale> preferred = new ArrayList<>(locales);
    preferred.add(0, locale);
    setPreferredLocales(preferred);
  }

  /** Replaces the locales, and the Accept-Language header with them. */
  public void setPreferredLocales(List<Locale> preferred) {
    locales.clear();
    locales.addAll(preferred);
    headers.set(
        ACCEPT_LANGUAGE,
        preferred.isEmpty()
            ? null
            : preferred.stream().map(Locale::toLanguageTag).collect(Collectors.joining(", ")));
  }

  private void readLocales() {
    locales.clear();
    try {
      for (Locale.LanguageRange range :
          Locale.LanguageRange.parse(String.join(",", headers.texts(ACCEPT_LANGUAGE)))) {
        if (range.getWeight() > 0 && !range.getRange().startsWith("*")) {
          locales.add(Locale.forLanguageTag(range.getRange()));
        }
      }
    } catch (IllegalArgumentException malformed) {
      locales.clear(); // A container answers with its default locale.
    }
  }

  @Override
  public Locale getLocale() {
    return getLocales().nextElement();
  }

  /** The preferred locales; English when there are none, whatever the machine's default. */
  @Override
  public Enumeration<Locale> getLocales() {
    return Collections.enumeration(
        locales.isEmpty() ? List.of(Locale.ENGLISH) : List.copyOf(locales));
  }

  /** Sets the Content-Type header, and the character encoding if the type names one. */
  public void setContentType(@Nullable String contentType) {
    headers.set(CONTENT_TYPE, contentType);
    String charset = contentType == null ? null : TypeText.charset(contentType);
    if (charset != null) {
      characterEncoding = charset;
    }
  }

  @Override
  public @Nullable String getContentType() {
    return headers.first(CONTENT_TYPE);
  }

  @Override
  public @Nullable String getCharacterEncoding() {
    return characterEncoding != null
        ? characterEncoding
        : getServletContext().getRequestCharacterEncoding();
  }

  /** Has no effect once the body has been decoded, by the reader or as a form. */
  @Override
  public void setCharacterEncoding(@Nullable String encoding) {
    if (!payload.decoded()) {
      characterEncoding = encoding;
    }
  }

  public void setContent(byte @Nullable [] content) {
    payload.content(content);
  }

  /** The whole body, however much of it has been read. */
  public byte @Nullable [] getContentAsByteArray() {
    return payload.content();
  }

  /** The whole body in the request's character encoding, or else in UTF-8. */
  public @Nullable String getContentAsString() throws UnsupportedEncodingException {
    byte[] content = payload.content();
    return content == null ? null : new String(content, charsetOr(UTF_8));
  }

  @Override
  public int getContentLength() {
    byte[] content = payload.content();
    return content == null ? -1 : content.length;
  }

  @Override
  public long getContentLengthLong() {
    return getContentLength();
  }

  @Override
  public ServletInputStream getInputStream() {
    return payload.stream();
  }

  @Override
  public BufferedReader getReader() throws UnsupportedEncodingException {
    return payload.reader(charsetOr(ISO_8859_1));
  }

  private Charset charsetOr(Charset fallback) throws UnsupportedEncodingException {
    String encoding = getCharacterEncoding();
    return encoding == null ? fallback : TypeText.lookUp(encoding);
  }

  public void setParameter(String name, @Nullable String value) {
    setParameter(name, new String[] {value});
  }

  public void setParameter(String name, String... values) {
    payload.parameters().put(name, values.clone());
  }

  /** Sets each entry, whose value is a string or an array of strings. */
  public void setParameters(Map<String, ?> parameters) {
    parameters.keySet().forEach(this::removeParameter);
    addParameters(parameters);
  }

  public void addParameter(String name, @Nullable String value) {
    addParameter(name, new String[] {value});
  }

  public void addParameter(String name, String... values) {
    payload.add(name, values);
  }

  /** Adds each entry, whose value is a string or an array of strings. */
  public void addParameters(Map<String, ?> parameters) {
    parameters.forEach(
        (name, value) -> {
          if (value instanceof String text) {
            addParameter(name, text);
          } else if (value instanceof String[] texts) {
            addParameter(name, texts);
          } else {
            throw new IllegalArgumentException(
                "Parameter " + name + " must be a String or a String[].");
          }
        });
  }

  public void removeParameter(String name) {
    payload.parameters().remove(name);
  }

  public void removeAllParameters() {
    payload.parameters().clear();
  }

  @Override
  public @Nullable String getParameter(String name) {
    String[] values = getParameterValues(name);
    return values == null || values.length == 0 ? null : values[0];
  }

  @Override
  public String @Nullable [] getParameterValues(String name) {
    return getParameterMap().get(name);
  }

  @Override
  public Enumeration<String> getParameterNames() {
    return Collections.enumeration(getParameterMap().keySet());
  }

  /** The parameters that were set, then the fields of a form body that nobody has taken. */
  @Override
  public Map<String, String[]> getParameterMap() {
    if (TypeText.is(getContentType(), "application/x-www-form-urlencoded")) {
      try {
        payload.readForm(charsetOr(UTF_8));
      } catch (UnsupportedEncodingException | IllegalArgumentException e) {
        throw new IllegalStateException("The form cannot be read: " + e.getMessage(), e);
      }
    }
    return Collections.unmodifiableMap(payload.parameters());
  }

  /** The parameters so far. Unlike {@link #getParameterMap()}, it leaves a form body unread. */
  public Map<String, String[]> getGivenParameters() {
    return Collections.unmodifiableMap(payload.parameters());
  }

  public void addPart(Part part) {
    parts.add(part);
  }

  @Override
  public Collection<Part> getParts() throws IOException, ServletException {
    return List.copyOf(parts);
  }

  @Override
  public @Nullable Part getPart(String name) throws IOException, ServletException {
    return part(name);
  }

  @Nullable Part part(String name) {
    return parts.stream().filter(part -> part.getName().equals(name)).findFirst().orElse(null);
  }
}
