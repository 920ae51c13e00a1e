package io.foyer.http;

import io.foyer.core.internal.LogText;
import io.foyer.http.internal.HeaderText;
import io.foyer.util.StringUtils;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A media type such as {@code text/html;charset=UTF-8}, or a range of them such as {@code text/*}.
 * Immutable. Type, subtype and parameter names are kept in lower case.
 */
public final class MediaType implements Comparable<MediaType>, Serializable {
  public static final String ALL_VALUE = "*/*";
  public static final String APPLICATION_ATOM_XML_VALUE = "application/atom+xml";
  public static final String APPLICATION_FORM_URLENCODED_VALUE =
      "application/x-www-form-urlencoded";
  public static final String APPLICATION_JSON_VALUE = "application/json";
  public static final String APPLICATION_JSON_UTF8_VALUE = "application/json;charset=UTF-8";
  public static final String APPLICATION_NDJSON_VALUE = "application/x-ndjson";
  public static final String APPLICATION_OCTET_STREAM_VALUE = "application/octet-stream";
  public static final String APPLICATION_PDF_VALUE = "application/pdf";
  public static final String APPLICATION_PROBLEM_JSON_VALUE = "application/problem+json";
  public static final String APPLICATION_PROBLEM_XML_VALUE = "application/problem+xml";
  public static final String APPLICATION_RSS_XML_VALUE = "application/rss+xml";
  public static final String APPLICATION_XHTML_XML_VALUE = "application/xhtml+xml";
  public static final String APPLICATION_XML_VALUE = "application/xml";
  public static final String APPLICATION_YAML_VALUE = "application/yaml";
  public static final String IMAGE_GIF_VALUE = "image/gif";
  public static final String IMAGE_JPEG_VALUE = "image/jpeg";
  public static final String IMAGE_PNG_VALUE = "image/png";
  public static final String MULTIPART_FORM_DATA_VALUE = "multipart/form-data";
  public static final String MULTIPART_MIXED_VALUE = "multipart/mixed";
  public static final String TEXT_EVENT_STREAM_VALUE = "text/event-stream";
  public static final String TEXT_HTML_VALUE = "text/html";
  public static final String TEXT_MARKDOWN_VALUE = "text/markdown";
  public static final String TEXT_PLAIN_VALUE = "text/plain";
  public static final String TEXT_XML_VALUE = "text/xml";

  public static final MediaType ALL = parse(ALL_VALUE);
  public static final MediaType APPLICATION_ATOM_XML = parse(APPLICATION_ATOM_XML_VALUE);
  public static final MediaType APPLICATION_FORM_URLENCODED =
      parse(APPLICATION_FORM_URLENCODED_VALUE);
  public static final MediaType APPLICATION_JSON = parse(APPLICATION_JSON_VALUE);
  public static final MediaType APPLICATION_JSON_UTF8 = parse(APPLICATION_JSON_UTF8_VALUE);
  public static final MediaType APPLICATION_NDJSON = parse(APPLICATION_NDJSON_VALUE);
  public static final MediaType APPLICATION_OCTET_STREAM = parse(APPLICATION_OCTET_STREAM_VALUE);
  public static final MediaType APPLICATION_PDF = parse(APPLICATION_PDF_VALUE);
  public static final MediaType APPLICATION_PROBLEM_JSON = parse(APPLICATION_PROBLEM_JSON_VALUE);
  public static final MediaType APPLICATION_PROBLEM_XML = parse(APPLICATION_PROBLEM_XML_VALUE);
  public static final MediaType APPLICATION_RSS_XML = parse(APPLICATION_RSS_XML_VALUE);
  public static final MediaType APPLICATION_XHTML_XML = parse(APPLICATION_XHTML_XML_VALUE);
  public static final MediaType APPLICATION_XML = parse(APPLICATION_XML_VALUE);
  public static final MediaType APPLICATION_YAML = parse(APPLICATION_YAML_VALUE);
  public static final MediaType IMAGE_GIF = parse(IMAGE_GIF_VALUE);
  public static final MediaType IMAGE_JPEG = parse(IMAGE_JPEG_VALUE);
  public static final MediaType IMAGE_PNG = parse(IMAGE_PNG_VALUE);
  public static final MediaType MULTIPART_FORM_DATA = parse(MULTIPART_FORM_DATA_VALUE);
  public static final MediaType MULTIPART_MIXED = parse(MULTIPART_MIXED_VALUE);
  public static final MediaType TEXT_EVENT_STREAM = parse(TEXT_EVENT_STREAM_VALUE);
  public static final MediaType TEXT_HTML = parse(TEXT_HTML_VALUE);
  public static final MediaType TEXT_MARKDOWN = parse(TEXT_MARKDOWN_VALUE);
  public static final MediaType TEXT_PLAIN = parse(TEXT_PLAIN_VALUE);
  public static final MediaType TEXT_XML = parse(TEXT_XML_VALUE);

  private static final long serialVersionUID = 1;
  private static final int CACHE_ENTRIES = 256;
  private static final int CACHE_KEY_LENGTH = 100;
  private static final Map<String, MediaType> CACHE = new ConcurrentHashMap<>();

  private final String type;
  private final String subtype;
  private final Map<String, String> parameters;
  private final String text;
  private final transient @Nullable Charset charset;
  private final double quality;

  public MediaType(String type) {
    this(type, "*");
  }

  public MediaType(String type, String subtype) {
    this(type, subtype, Map.of());
  }

  public MediaType(String type, String subtype, Charset charset) {
    this(type, subtype, Map.of("charset", charset.name()));
  }

  public MediaType(String type, String subtype, double quality) {
    this(type, subtype, Map.of("q", Double.toString(quality)));
  }

  /** Copies {@code other}, with its other parameters, and sets the charset. */
  public MediaType(MediaType other, Charset charset) {
    this(other.type, other.subtype, other.parametersWith("charset", charset.name()));
  }

  /** Copies type and subtype from {@code other}, and none of its parameters. */
  public MediaType(MediaType other, @Nullable Map<String, String> parameters) {
    this(other.type, other.subtype, parameters);
  }

  /**
   * Creates a media type. A parameter's value is a token, or a string with its quotes.
   *
   * @throws IllegalArgumentException if a part is malformed or the charset is unknown
   */
  public MediaType(String type, String subtype, @Nullable Map<String, String> parameters) {
    this.type = token(type).toLowerCase(Locale.ROOT);
    this.subtype = token(subtype).toLowerCase(Locale.ROOT);
    Map<String, String> checked = new LinkedHashMap<>();
    if (parameters != null) {
      for (Map.Entry<String, String> entry : parameters.entrySet()) {
        String value = entry.getValue();
        checked.put(
            token(entry.getKey()).toLowerCase(Locale.ROOT),
            HeaderText.isQuoted(value) ? value : token(value));
      }
    }
    this.parameters = Collections.unmodifiableMap(checked);
    this.charset = charset(checked.get("charset"));
    this.quality = quality(checked.get("q"));
    StringBuilder joined = new StringBuilder(this.type).append('/').append(this.subtype);
    for (Map.Entry<String, String> entry : checked.entrySet()) {
      joined.append(';').append(entry.getKey()).append('=').append(entry.getValue());
    }
    this.text = joined.toString();
  }

  private static String token(String text) {
    if (!HeaderText.isToken(text)) {
      throw new IllegalArgumentException(
          text.isEmpty()
              ? "a part is empty"
              : "\"" + LogText.of(text) + "\" has a character that is not allowed");
    }
    return text;
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(HeaderText.unquote(name).replace("'", ""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the charset " + name + " is unknown", e);
    }
  }

  private static double quality(@Nullable String value) {
    double number;
    try {
      number = value == null ? 1 : Double.parseDouble(HeaderText.unquote(value));
    } catch (NumberFormatException e) {
      number = -1;
    }
    if (number >= 0 && number <= 1) {
      return number;
    }
    throw new IllegalArgumentException("q must be a number from 0 to 1");
  }

  /** The same as {@link #parseMediaType}, under the name that type conversion looks for. */
  public static MediaType valueOf(String text) {
    return parseMediaType(text);
  }

  /**
   * Reads one media type.
   *
   * @throws InvalidMediaTypeException if the text is not one
   */
  public static MediaType parseMediaType(String text) {
    if (text == null) {
      throw new InvalidMediaTypeException("", "it is missing");
    }
    MediaType known = CACHE.get(text);
    if (known == null) {
      known = parse(text);
      // No two multipart requests have the same boundary.
      if (text.length() <= CACHE_KEY_LENGTH && !known.type.equals("multipart")) {
        if (CACHE.size() >= CACHE_ENTRIES) {
          CACHE.clear();
        }
        CACHE.put(text, known);
      }
    }
    return known;
  }

  /** Reads a comma-separated list into a new list, in the order given. */
  public static List<MediaType> parseMediaTypes(@Nullable String text) {
    List<MediaType> types = new ArrayList<>();
    for (String entry : HeaderText.split(text == null ? "" : text, ',')) {
      types.add(parseMediaType(entry));
    }
    return types;
  }

  /** Reads several comma-separated lists as one. */
  public static List<MediaType> parseMediaTypes(@Nullable List<String> texts) {
    return parseMediaTypes(texts == null ? null : String.join(",", texts));
  }

  private static MediaType parse(String text) {
    int semicolon = text.indexOf(';');
    String name = (semicolon < 0 ? text : text.substring(0, semicolon)).trim();
    if (name.equals("*")) { // HttpURLConnection sends this.
      name = ALL_VALUE;
    }
    int slash = name.indexOf('/');
    if (slash < 0 || (name.startsWith("*/") && !name.equals(ALL_VALUE))) {
      throw new InvalidMediaTypeException(text, "the form is type/subtype");
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String pair : HeaderText.split(semicolon < 0 ? "" : text.substring(semicolon), ';')) {
      int equals = pair.indexOf('=');
      if (equals < 0) {
        throw new InvalidMediaTypeException(text, "a parameter has no value");
      }
      parameters.put(pair.substring(0, equals).trim(), pair.substring(equals + 1).trim());
    }
    try {
      return new MediaType(name.substring(0, slash), name.substring(slash + 1), parameters);
    } catch (IllegalArgumentException e) {
      throw new InvalidMediaTypeException(text, e.getMessage());
    }
  }

  /** Joins media types as a header lists them. */
  public static String toString(Collection<MediaType> types) {
    return StringUtils.collectionToDelimitedString(types, ", ");
  }

  @Override
  public String toString() {
    return text;
  }

  public String getType() {
    return type;
  }

  public String getSubtype() {
    return subtype;
  }

  /** Returns what follows the last "+" of the subtype, or null. */
  public @Nullable String getSubtypeSuffix() {
    int plus = subtype.lastIndexOf('+');
    return plus < 0 ? null : subtype.substring(plus + 1);
  }

  public @Nullable Charset getCharset() {
    return charset;
  }

  /** Returns the value as it was written, with any quotes. */
  public @Nullable String getParameter(String name) {
    return parameters.get(name.toLowerCase(Locale.ROOT));
  }

  public Map<String, String> getParameters() {
    return parameters;
  }

  /** Returns the {@code q} parameter, which is 1 when absent. */
  public double getQualityValue() {
    return quality;
  }

  public boolean isWildcardType() {
    return type.equals("*");
  }

  /** Whether the subtype is {@code *}, or like {@code *+json}. */
  public boolean isWildcardSubtype() {
    return subtype.equals("*") || subtype.startsWith("*+");
  }

  public boolean isConcrete() {
    return !isWildcardType() && !isWildcardSubtype();
  }

  /** Whether this range covers {@code other}. Parameters play no part. */
  public boolean includes(@Nullable MediaType other) {
    if (other == null) {
      return false;
    }
    if (!type.equals(other.type)) {
      return isWildcardType();
    }
    return subtype.equals(other.subtype)
        || subtype.equals("*")
        || (subtype.startsWith("*+")
            && other.subtype.regionMatches(
                other.subtype.length() - subtype.length() + 1, subtype, 1, subtype.length() - 1));
  }

  /** Whether either covers the other, or one is {@code *+json} and the other {@code json}. */
  public boolean isCompatibleWith(@Nullable MediaType other) {
    return other != null
        && (includes(other)
            || other.includes(this)
            || isSuffixRangeOf(other)
            || other.isSuffixRangeOf(this));
  }

  private boolean isSuffixRangeOf(MediaType other) {
    return subtype.startsWith("*+")
        && type.equals(other.type)
        && subtype.length() == other.subtype.length() + 2
        && subtype.endsWith(other.subtype);
  }

  public boolean equalsTypeAndSubtype(@Nullable MediaType other) {
    return other != null && type.equals(other.type) && subtype.equals(other.subtype);
  }

  /** Whether one of {@code types} has this type and subtype. */
  public boolean isPresentIn(Collection<MediaType> types) {
    for (MediaType other : types) {
      if (equalsTypeAndSubtype(other)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a client that lists both prefers this one: by quality, then by having fewer wildcards,
   * then, for the same type and subtype, by having more parameters. This is only a partial order,
   * so it does not make a comparator.
   */
  public boolean isMoreSpecific(MediaType other) {
    if (quality != other.quality) {
      return quality > other.quality;
    }
    if (isWildcardType() != other.isWildcardType()) {
      return other.isWildcardType();
    }
    if (isWildcardSubtype() != other.isWildcardSubtype()) {
      return other.isWildcardSubtype();
    }
    return equalsTypeAndSubtype(other) && parameters.size() > other.parameters.size();
  }

  public boolean isLessSpecific(MediaType other) {
    return other.isMoreSpecific(this);
  }

  /** Returns this type with the {@code q} of {@code other}, if that has one. */
  public MediaType copyQualityValue(MediaType other) {
    String q = other.parameters.get("q");
    return q == null ? this : new MediaType(this, parametersWith("q", q));
  }

  public MediaType removeQualityValue() {
    return parameters.containsKey("q") ? new MediaType(this, parametersWith("q", null)) : this;
  }

  private Map<String, String> parametersWith(String name, @Nullable String value) {
    Map<String, String> copy = new LinkedHashMap<>(parameters);
    if (value == null) {
      copy.remove(name);
    } else {
      copy.put(name, value);
    }
    return copy;
  }

  /** The parameters in a form in which order and the spelling of the charset do not show. */
  private Map<String, String> canonicalParameters() {
    return new TreeMap<>(parametersWith("charset", charset == null ? null : charset.name()));
  }

  private Object readResolve() {
    return parse(text);
  }

  /** Orders alphabetically. */
  @Override
  public int compareTo(MediaType other) {
    return (type + ' ' + subtype + ' ' + canonicalParameters())
        .compareTo(other.type + ' ' + other.subtype + ' ' + other.canonicalParameters());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MediaType that
        && (text.equals(that.text)
            || (equalsTypeAndSubtype(that)
                && parameters.size() == that.parameters.size()
                && canonicalParameters().equals(that.canonicalParameters())));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * type.hashCode() + subtype.hashCode()) + parameters.size();
  }
}
