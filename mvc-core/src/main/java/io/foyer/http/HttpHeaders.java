package io.foyer.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.foyer.http.internal.EntityTags;
import io.foyer.http.internal.HeaderText;
import io.foyer.http.internal.HttpDates;
import io.foyer.util.MultiValueMap;
import io.foyer.util.StringUtils;
import java.io.Serializable;
import java.net.URI;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The headers of a request or response. Names are matched in any letter case and keep their order.
 * A line break or other control character in a name or value is stored as a space, so that text
 * from a client cannot start a header of its own. A typed setter given null removes the header. Not
 * safe for threads.
 */
public class HttpHeaders implements Serializable {
  public static final String ACCEPT = "Accept";
  public static final String ACCEPT_CHARSET = "Accept-Charset";
  public static final String ACCEPT_ENCODING = "Accept-Encoding";
  public static final String ACCEPT_LANGUAGE = "Accept-Language";
  public static final String ACCEPT_PATCH = "Accept-Patch";
  public static final String ACCEPT_RANGES = "Accept-Ranges";
  public static final String ACCESS_CONTROL_ALLOW_CREDENTIALS = "Access-Control-Allow-Credentials";
  public static final String ACCESS_CONTROL_ALLOW_HEADERS = "Access-Control-Allow-Headers";
  public static final String ACCESS_CONTROL_ALLOW_METHODS = "Access-Control-Allow-Methods";
  public static final String ACCESS_CONTROL_ALLOW_ORIGIN = "Access-Control-Allow-Origin";
  public static final String ACCESS_CONTROL_EXPOSE_HEADERS = "Access-Control-Expose-Headers";
  public static final String ACCESS_CONTROL_MAX_AGE = "Access-Control-Max-Age";
  public static final String ACCESS_CONTROL_REQUEST_HEADERS = "Access-Control-Request-Headers";
  public static final String ACCESS_CONTROL_REQUEST_METHOD = "Access-Control-Request-Method";
  public static final String AGE = "Age";
  public static final String ALLOW = "Allow";
  public static final String AUTHORIZATION = "Authorization";
  public static final String CACHE_CONTROL = "Cache-Control";
  public static final String CONNECTION = "Connection";
  public static final String CONTENT_DISPOSITION = "Content-Disposition";
  public static final String CONTENT_ENCODING = "Content-Encoding";
  public static final String CONTENT_LANGUAGE = "Content-Language";
  public static final String CONTENT_LENGTH = "Content-Length";
  public static final String CONTENT_LOCATION = "Content-Location";
  public static final String CONTENT_RANGE = "Content-Range";
  public static final String CONTENT_TYPE = "Content-Type";
  public static final String COOKIE = "Cookie";
  public static final String DATE = "Date";
  public static final String ETAG = "ETag";
  public static final String EXPIRES = "Expires";
  public static final String HOST = "Host";
  public static final String IF_MATCH = "If-Match";
  public static final String IF_MODIFIED_SINCE = "If-Modified-Since";
  public static final String IF_NONE_MATCH = "If-None-Match";
  public static final String IF_RANGE = "If-Range";
  public static final String IF_UNMODIFIED_SINCE = "If-Unmodified-Since";
  public static final String LAST_MODIFIED = "Last-Modified";
  public static final String LINK = "Link";
  public static final String LOCATION = "Location";
  public static final String ORIGIN = "Origin";
  public static final String PRAGMA = "Pragma";
  public static final String RANGE = "Range";
  public static final String REFERER = "Referer";
  public static final String RETRY_AFTER = "Retry-After";
  public static final String SERVER = "Server";
  public static final String SET_COOKIE = "Set-Cookie";
  public static final String TRANSFER_ENCODING = "Transfer-Encoding";
  public static final String UPGRADE = "Upgrade";
  public static final String USER_AGENT = "User-Agent";
  public static final String VARY = "Vary";
  public static final String WARNING = "Warning";
  public static final String WWW_AUTHENTICATE = "WWW-Authenticate";

  /** No headers, and none can be added. */
  public static final HttpHeaders EMPTY = new HttpHeaders(null, true);

  private static final long serialVersionUID = 1;

  private final boolean readOnly;
  private @Nullable HeaderMap map;

  public HttpHeaders() {
    this(null, false);
  }

  /** Copies the given headers. */
  public HttpHeaders(MultiValueMap<String, String> headers) {
    this(null, false);
    copy(headers);
  }

  /** Shares the entries of {@code headers}: a change to either shows in both. */
  public HttpHeaders(HttpHeaders headers) {
    this(headers.shared(), false);
  }

  private HttpHeaders(@Nullable HeaderMap map, boolean readOnly) {
    this.map = map;
    this.readOnly = readOnly;
  }

  public static HttpHeaders copyOf(HttpHeaders headers) {
    return new HttpHeaders(headers.map == null ? new HeaderMap() : headers.map);
  }

  /** Returns a view whose setters throw {@link UnsupportedOperationException}. */
  public static HttpHeaders readOnlyHttpHeaders(HttpHeaders headers) {
    return headers.readOnly ? headers : new HttpHeaders(headers.shared(), true);
  }

  private @Nullable HeaderMap shared() {
    return readOnly ? map : writable();
  }

  private HeaderMap writable() {
    if (readOnly) {
      throw new UnsupportedOperationException("These headers are read-only.");
    }
    if (map == null) {
      map = new HeaderMap();
    }
    return map;
  }

  private void copy(Map<? extends String, ? extends List<String>> headers) {
    for (Map.Entry<? extends String, ? extends List<String>> header : headers.entrySet()) {
      for (String value : header.getValue()) {
        append(header.getKey(), value);
      }
    }
  }

  private void append(String name, @Nullable String value) {
    if (value != null) {
      writable().add(HeaderText.oneLine(name), HeaderText.oneLine(value));
    }
  }

  /** Returns the values, one for each line of the header, or null if it is absent. */
  public @Nullable List<String> get(String name) {
    return map == null ? null : map.get(name);
  }

  public List<String> getOrEmpty(String name) {
    List<String> values = get(name);
    return values == null ? List.of() : values;
  }

  public @Nullable String getFirst(String name) {
    return map == null ? null : map.getFirst(name);
  }

  /** Returns the comma-separated entries of all lines of the header. */
  public List<String> getValuesAsList(String name) {
    return HeaderText.split(String.join(",", getOrEmpty(name)), ',');
  }

  /** Adds a line to the header; null adds nothing. */
  public void add(String name, @Nullable String value) {
    append(name, value);
  }

  public void addAll(String name, List<? extends String> values) {
    for (String value : values) {
      append(name, value);
    }
  }

  public void addAll(HttpHeaders headers) {
    if (headers.map != null) {
      copy(headers.map);
    }
  }

  /** Makes this the header's only value; null removes the header. */
  public void set(String name, @Nullable String value) {
    if (value == null) {
      remove(name);
    } else {
      writable().set(HeaderText.oneLine(name), HeaderText.oneLine(value));
    }
  }

  public void setAll(Map<String, String> values) {
    values.forEach(this::set);
  }

  /** Replaces the header's values, and returns those it had. */
  public @Nullable List<String> put(String name, List<String> values) {
    List<String> previous = remove(name);
    addAll(name, values);
    return previous;
  }

  public void putAll(Map<? extends String, ? extends List<String>> headers) {
    for (String name : headers.keySet()) {
      remove(name);
    }
    copy(headers);
  }

  public void putAll(HttpHeaders headers) {
    if (headers.map != null) {
      putAll(headers.map.deepCopy());
    }
  }

  public @Nullable List<String> remove(String name) {
    return writable().remove(name);
  }

  public void clear() {
    writable().clear();
  }

  public boolean containsHeader(String name) {
    return get(name) != null;
  }

  public boolean containsHeaderValue(String name, String value) {
    return getOrEmpty(name).contains(value);
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  /** Returns the number of names. */
  public int size() {
    return map == null ? 0 : map.size();
  }

  public Set<String> headerNames() {
    return map == null
        ? Set.of()
        : readOnly ? Collections.unmodifiableSet(map.keySet()) : map.keySet();
  }

  public Set<Map.Entry<String, List<String>>> headerSet() {
    return map == null
        ? Set.of()
        : readOnly ? Collections.unmodifiableMap(map).entrySet() : map.entrySet();
  }

  public void forEach(BiConsumer<? super String, ? super List<String>> action) {
    if (map != null) {
      map.forEach(action);
    }
  }

  /** Returns a copy with each header's first value. */
  public Map<String, String> toSingleValueMap() {
    return map == null ? new LinkedHashMap<>() : map.toSingleValueMap();
  }

  /** Returns the headers as a map: a live view, or a copy if they are read-only. */
  public MultiValueMap<String, String> asMultiValueMap() {
    return (readOnly ? copyOf(this) : this).writable();
  }

  private void setText(String name, @Nullable Object value) {
    set(name, value == null ? null : value.toString());
  }

  private void setList(String name, Collection<?> values, String separator) {
    set(name, StringUtils.collectionToDelimitedString(values, separator));
  }

  public List<MediaType> getAccept() {
    return MediaType.parseMediaTypes(get(ACCEPT));
  }

  public void setAccept(List<MediaType> types) {
    setList(ACCEPT, types, ", ");
  }

  /** Returns the client's languages, best first. */
  public List<Locale.LanguageRange> getAcceptLanguage() {
    List<String> ranges = getValuesAsList(ACCEPT_LANGUAGE);
    return ranges.isEmpty() ? List.of() : Locale.LanguageRange.parse(String.join(",", ranges));
  }

  /** Returns the client's languages, best first, without the wildcard. */
  public List<Locale> getAcceptLanguageAsLocales() {
    List<Locale> locales = new ArrayList<>();
    for (Locale.LanguageRange range : getAcceptLanguage()) {
      if (!range.getRange().startsWith("*")) {
        locales.add(Locale.forLanguageTag(range.getRange()));
      }
    }
    return locales;
  }

  public void setAccessControlAllowOrigin(@Nullable String origin) {
    set(ACCESS_CONTROL_ALLOW_ORIGIN, origin);
  }

  public void setAccessControlExposeHeaders(List<String> names) {
    setList(ACCESS_CONTROL_EXPOSE_HEADERS, names, ", ");
  }

  public Set<HttpMethod> getAllow() {
    Set<HttpMethod> methods = new LinkedHashSet<>();
    for (String name : getValuesAsList(ALLOW)) {
      methods.add(HttpMethod.valueOf(name));
    }
    return methods;
  }

  public void setAllow(Set<HttpMethod> methods) {
    setList(ALLOW, methods, ",");
  }

  /** Sets {@code Authorization} for the Basic scheme, in ISO-8859-1. */
  public void setBasicAuth(String user, String password) {
    set(
        AUTHORIZATION,
        "Basic "
            + Base64.getEncoder().encodeToString((user + ':' + password).getBytes(ISO_8859_1)));
  }

  public void setBearerAuth(String token) {
    set(AUTHORIZATION, "Bearer " + token);
  }

  public @Nullable String getCacheControl() {
    return containsHeader(CACHE_CONTROL) ? String.join(", ", getOrEmpty(CACHE_CONTROL)) : null;
  }

  public void setCacheControl(@Nullable String directives) {
    set(CACHE_CONTROL, directives);
  }

  public void setCacheControl(CacheControl cacheControl) {
    set(CACHE_CONTROL, cacheControl.getHeaderValue());
  }

  /** Returns the disposition, which is an empty one if the header is absent. */
  public ContentDisposition getContentDisposition() {
    String header = getFirst(CONTENT_DISPOSITION);
    return header == null ? ContentDisposition.empty() : ContentDisposition.parse(header);
  }

  public void setContentDisposition(ContentDisposition disposition) {
    setText(CONTENT_DISPOSITION, disposition);
  }

  public void setContentDispositionFormData(String name, @Nullable String filename) {
    setContentDisposition(ContentDisposition.formData().name(name).filename(filename).build());
  }

  public List<HttpRange> getRange() {
    return HttpRange.parseRanges(getFirst(RANGE));
  }

  public void setRange(List<HttpRange> ranges) {
    set(RANGE, HttpRange.toString(ranges));
  }

  public @Nullable Locale getContentLanguage() {
    List<String> tags = getValuesAsList(CONTENT_LANGUAGE);
    return tags.isEmpty() ? null : Locale.forLanguageTag(tags.get(0));
  }

  public void setContentLanguage(@Nullable Locale locale) {
    set(CONTENT_LANGUAGE, locale == null ? null : locale.toLanguageTag());
  }

  /** Returns the length, or -1 if it is not given. */
  public long getContentLength() {
    String length = getFirst(CONTENT_LENGTH);
    return length == null ? -1 : Long.parseLong(length);
  }

  public void setContentLength(long length) {
    if (length < 0) {
      throw new IllegalArgumentException("Content-Length cannot be " + length + ".");
    }
    set(CONTENT_LENGTH, Long.toString(length));
  }

  /**
   * Returns the media type, or null if it is not given.
   *
   * @throws InvalidMediaTypeException if the header is malformed
   */
  public @Nullable MediaType getContentType() {
    String type = getFirst(CONTENT_TYPE);
    return type == null || type.isEmpty() ? null : MediaType.parseMediaType(type);
  }

  public void setContentType(@Nullable MediaType type) {
    if (type != null && !type.isConcrete()) {
      throw new IllegalArgumentException("Content-Type cannot be the range " + type + ".");
    }
    setText(CONTENT_TYPE, type);
  }

  public @Nullable String getETag() {
    return getFirst(ETAG);
  }

  /** Sets the entity tag, adding the quotes if it has none. */
  public void setETag(@Nullable String tag) {
    set(ETAG, tag == null ? null : EntityTags.quote(tag));
  }

  public List<String> getIfMatch() {
    return EntityTags.parse(String.join(",", getOrEmpty(IF_MATCH)));
  }

  public void setIfMatch(String tag) {
    set(IF_MATCH, tag);
  }

  public List<String> getIfNoneMatch() {
    return EntityTags.parse(String.join(",", getOrEmpty(IF_NONE_MATCH)));
  }

  public void setIfNoneMatch(String tag) {
    set(IF_NONE_MATCH, tag);
  }

  public @Nullable URI getLocation() {
    String location = getFirst(LOCATION);
    return location == null ? null : URI.create(location);
  }

  public void setLocation(@Nullable URI location) {
    set(LOCATION, location == null ? null : location.toASCIIString());
  }

  public @Nullable String getOrigin() {
    return getFirst(ORIGIN);
  }

  public void setOrigin(@Nullable String origin) {
    set(ORIGIN, origin);
  }

  public void setPragma(@Nullable String pragma) {
    set(PRAGMA, pragma);
  }

  public List<String> getVary() {
    return getValuesAsList(VARY);
  }

  public void setVary(List<String> names) {
    setList(VARY, names, ", ");
  }

  /** Returns a date header in milliseconds since 1970, or -1 if it is absent or not a date. */
  public long getFirstDate(String name) {
    return HttpDates.parse(getFirst(name));
  }

  public long getDate() {
    return getFirstDate(DATE);
  }

  /** Sets a date header from milliseconds since 1970. */
  public void setDate(String name, long millis) {
    set(name, HttpDates.format(millis));
  }

  public void setDate(long millis) {
    setDate(DATE, millis);
  }

  public long getExpires() {
    return getFirstDate(EXPIRES);
  }

  public void setExpires(long millis) {
    setDate(EXPIRES, millis);
  }

  public void setExpires(Instant time) {
    setExpires(time.toEpochMilli());
  }

  public void setExpires(ZonedDateTime time) {
    setExpires(time.toInstant());
  }

  public long getIfModifiedSince() {
    return getFirstDate(IF_MODIFIED_SINCE);
  }

  public void setIfModifiedSince(long millis) {
    setDate(IF_MODIFIED_SINCE, millis);
  }

  public long getLastModified() {
    return getFirstDate(LAST_MODIFIED);
  }

  public void setLastModified(long millis) {
    setDate(LAST_MODIFIED, millis);
  }

  public void setLastModified(Instant time) {
    setLastModified(time.toEpochMilli());
  }

  public void setLastModified(ZonedDateTime time) {
    setLastModified(time.toInstant());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HttpHeaders that
        && (isEmpty() ? that.isEmpty() : Objects.equals(map, that.map));
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (String name : headerNames()) {
      hash += name.toLowerCase(Locale.ROOT).hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (Map.Entry<String, List<String>> header : headerSet()) {
      text.add(header.getKey() + ":\"" + String.join("\", \"", header.getValue()) + '"');
    }
    return text.toString();
  }
}
