package io.foyer.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.foyer.http.internal.EntityTags;
import io.foyer.http.internal.HeaderText;
import io.foyer.http.internal.HttpDates;
import io.foyer.util.MultiValueMap;
import io.foyer.util.StringUtils;
import java.io.Serializable;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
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
import org.jspecify.annotations.Nullable;

/**
 * The headers of a request or response. Names are matched in any letter case and keep their order.
 * A line break or other control character in a name or value is stored as a space, so that text
 * from a client cannot start a header of its own. A typed setter given null removes the header. Not
 * safe for threads.
 */
public class HttpHeaders extends HeaderNames
    implements MultiValueMap<String, String>, Serializable {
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
  @Override
  public @Nullable List<String> get(@Nullable Object name) {
    return map == null ? null : map.get(name);
  }

  public List<String> getOrEmpty(String name) {
    List<String> values = get(name);
    return values == null ? List.of() : values;
  }

  /** Returns the comma-separated entries of all lines of the header. */
  public List<String> getValuesAsList(String name) {
    return HeaderText.split(String.join(",", getOrEmpty(name)), ',');
  }

  /** Adds a line to the header; null adds nothing. */
  @Override
  public void add(String name, @Nullable String value) {
    append(name, value);
  }

  @Override
  public void addAll(String name, List<? extends String> values) {
    for (String value : values) {
      append(name, value);
    }
  }

  @Override
  public void addAll(MultiValueMap<String, String> headers) {
    copy(headers);
  }

  /** Makes this the header's only value; null removes the header. */
  @Override
  public void set(String name, @Nullable String value) {
    if (value == null) {
      remove(name);
    } else {
      writable().set(HeaderText.oneLine(name), HeaderText.oneLine(value));
    }
  }

  /** Replaces the header's values, and returns those it had. */
  @Override
  public @Nullable List<String> put(String name, List<String> values) {
    List<String> previous = remove(name);
    addAll(name, values);
    return previous;
  }

  @Override
  public void putAll(Map<? extends String, ? extends List<String>> headers) {
    Map<String, List<String>> given = new LinkedHashMap<>(headers);
    given.keySet().forEach(this::remove);
    copy(given);
  }

  @Override
  public @Nullable List<String> remove(@Nullable Object name) {
    return writable().remove(name);
  }

  @Override
  public void clear() {
    writable().clear();
  }

  public boolean containsHeader(String name) {
    return containsKey(name);
  }

  public boolean containsHeaderValue(String name, String value) {
    return getOrEmpty(name).contains(value);
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  /** Returns the number of names. */
  @Override
  public int size() {
    return map == null ? 0 : map.size();
  }

  private Map<String, List<String>> view() {
    return map == null ? Collections.emptyMap() : readOnly ? Collections.unmodifiableMap(map) : map;
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return get(name) != null;
  }

  @Override
  public boolean containsValue(@Nullable Object values) {
    return view().containsValue(values);
  }

  @Override
  public Set<String> keySet() {
    return view().keySet();
  }

  @Override
  public Collection<List<String>> values() {
    return view().values();
  }

  @Override
  public Set<Map.Entry<String, List<String>>> entrySet() {
    return view().entrySet();
  }

  public Set<String> headerNames() {
    return keySet();
  }

  public Set<Map.Entry<String, List<String>>> headerSet() {
    return entrySet();
  }

  /** Returns these headers, or a copy if they are read-only. */
  public MultiValueMap<String, String> asMultiValueMap() {
    return readOnly ? copyOf(this) : this;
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

  public List<Charset> getAcceptCharset() {
    List<Charset> charsets = new ArrayList<>();
    for (String entry : getValuesAsList(ACCEPT_CHARSET)) {
      String name = entry.split(";", 2)[0].strip();
      if (!name.equals("*")) {
        charsets.add(Charset.forName(name));
      }
    }
    return charsets;
  }

  public void setAcceptCharset(List<Charset> charsets) {
    setList(
        ACCEPT_CHARSET,
        charsets.stream().map(each -> each.name().toLowerCase(Locale.ROOT)).toList(),
        ", ");
  }

  public void setAccessControlAllowCredentials(boolean allow) {
    setText(ACCESS_CONTROL_ALLOW_CREDENTIALS, allow);
  }

  public void setAccessControlAllowHeaders(List<String> names) {
    setList(ACCESS_CONTROL_ALLOW_HEADERS, names, ", ");
  }

  public void setAccessControlAllowMethods(List<HttpMethod> methods) {
    setList(ACCESS_CONTROL_ALLOW_METHODS, methods, ",");
  }

  public void setAccessControlMaxAge(long seconds) {
    setText(ACCESS_CONTROL_MAX_AGE, seconds);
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

  public void setConnection(String option) {
    set(CONNECTION, option);
  }

  /** Returns the host, unresolved, with port 0 if the header names none; or null. */
  public @Nullable InetSocketAddress getHost() {
    String host = getFirst(HOST);
    if (host == null) {
      return null;
    }
    int colon = host.lastIndexOf(':');
    return host.substring(colon + 1).matches("\\d{1,5}") && colon > 0
        ? InetSocketAddress.createUnresolved(
            host.substring(0, colon), Integer.parseInt(host.substring(colon + 1)))
        : InetSocketAddress.createUnresolved(host, 0);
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

  public void setInstant(String name, Instant time) {
    setDate(name, time.toEpochMilli());
  }

  public void setZonedDateTime(String name, ZonedDateTime time) {
    setInstant(name, time.toInstant());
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

  public long getIfUnmodifiedSince() {
    return getFirstDate(IF_UNMODIFIED_SINCE);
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
