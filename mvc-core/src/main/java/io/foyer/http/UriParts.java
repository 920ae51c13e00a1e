package io.foyer.http;

import io.foyer.core.internal.LogText;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a URI or URI template, as text. A builder edits its own; components only read
 * theirs.
 */
final class UriParts {
  @Nullable String scheme;

  /** All that follows the scheme of a URI like {@code mailto:a@b.example}. */
  @Nullable String opaque;

  @Nullable String userInfo;
  @Nullable String host;
  @Nullable String port;
  @Nullable String fragment;

  /** The path is these, joined by slashes; so an absolute path starts with an empty one. */
  final List<String> segments = new ArrayList<>();

  final MultiValueMap<String, String> query = new LinkedMultiValueMap<>();

  /** The positions in {@code segments} of those added singly, in which a slash is data. */
  final BitSet single = new BitSet();

  /**
   * Returns a copy in which each text has gone through {@code change}, with what its part allows.
   */
  UriParts map(BinaryOperator<String> change) {
    UriParts copy = new UriParts();
    copy.scheme = apply(change, scheme, "+");
    copy.opaque = apply(change, opaque, UriUtils.QUERY);
    copy.userInfo = apply(change, userInfo, UriUtils.USER_INFO);
    copy.host = apply(change, host, host != null && host.startsWith("[") ? "[]:%" : UriUtils.HOST);
    copy.port = apply(change, port, "");
    for (int i = 0; i < segments.size(); i++) {
      copy.segments.add(
          change.apply(segments.get(i), single.get(i) ? UriUtils.SEGMENT : UriUtils.PATH));
    }
    copy.single.or(single);
    for (Map.Entry<String, List<String>> parameter : query.entrySet()) {
      String name = change.apply(parameter.getKey(), UriUtils.QUERY_PARAM);
      for (String value : parameter.getValue()) {
        copy.query.add(name, apply(change, value, UriUtils.QUERY_PARAM));
      }
    }
    copy.fragment = apply(change, fragment, UriUtils.QUERY);
    return copy;
  }

  private static @Nullable String apply(
      BinaryOperator<String> change, @Nullable String text, String allowed) {
    return text == null ? null : change.apply(text, allowed);
  }

  UriParts copy() {
    return map((text, allowed) -> text);
  }

  /** Splits a URI or template into its parts, decoding nothing. */
  static UriParts parse(String uri) {
    UriParts parts = new UriParts();
    int end = find(uri, "#", 0);
    parts.fragment = end + 1 < uri.length() ? uri.substring(end + 1) : null;
    String rest = uri.substring(0, end);
    int colon = find(rest, ":/?", 0);
    if (colon > 0 && rest.startsWith(":", colon)) {
      parts.scheme =
          rest.charAt(0) == '{'
              ? rest.substring(0, colon)
              : rest.substring(0, colon).toLowerCase(Locale.ROOT);
      rest = rest.substring(colon + 1);
      if (!rest.startsWith("/")) {
        parts.opaque = rest;
        return parts;
      }
    }
    int question = find(rest, "?", 0);
    int path = 0;
    if (rest.startsWith("//")) {
      path = find(rest, "/?", 2);
      parts.parseAuthority(rest.substring(2, path));
    }
    parts.appendPath(rest.substring(path, question));
    parts.appendQuery(rest.substring(Math.min(question + 1, rest.length())));
    return parts;
  }

  private void parseAuthority(String authority) {
    int at = authority.lastIndexOf('@');
    int colon =
        find(
            authority,
            ":",
            authority.startsWith("[", at + 1)
                ? Math.max(at + 1, authority.indexOf(']', at + 1))
                : at + 1);
    userInfo = at < 0 ? null : authority.substring(0, at);
    host = authority.substring(at + 1, colon);
    port = colon + 1 < authority.length() ? authority.substring(colon + 1) : null;
    // A browser would end the host at any of these, and so go to another one than we report.
    boolean ambiguous =
        authority.indexOf('\\') >= 0
            || authority.indexOf('/') >= 0
            || authority.indexOf('?') >= 0
            || authority.indexOf('#') >= 0;
    if (ambiguous || (port != null && !port.matches("\\d{1,5}|\\{.+}"))) {
      throw new IllegalArgumentException(
          "\"" + LogText.of(authority) + "\" is not a host with an optional port.");
    }
  }

  /** Appends text to the path, dropping doubled slashes. */
  void appendPath(String path) {
    if (path.isEmpty()) {
      return;
    }
    int last = segments.size() - 1;
    String text = last < 0 ? path : single.get(last) ? "/" + path : segments.remove(last) + path;
    for (int start = 0, end; start <= text.length(); start = end + 1) {
      end = find(text, "/", start);
      if (end > start || segments.isEmpty() || end == text.length()) {
        segments.add(text.substring(start, end));
      }
    }
  }

  void appendSegment(String segment) {
    int last = segments.size() - 1;
    if (last < 0) {
      segments.add("");
    } else if (last > 0 && segments.get(last).isEmpty()) {
      segments.remove(last);
    }
    single.set(segments.size());
    segments.add(segment);
  }

  void clearPath() {
    segments.clear();
    single.clear();
  }

  void appendQuery(String text) {
    for (String pair : text.split("&", -1)) {
      int equals = pair.indexOf('=');
      if (!pair.isEmpty()) {
        query.add(
            equals < 0 ? pair : pair.substring(0, equals),
            equals < 0 ? null : pair.substring(equals + 1));
      }
    }
  }

  /**
   * Returns the position of the first of {@code wanted} outside a variable, or the text's length.
   */
  private static int find(String text, String wanted, int from) {
    int i = from;
    while (i < text.length() && wanted.indexOf(text.charAt(i)) < 0) {
      i = Math.max(i + 1, variableEnd(text, i));
    }
    return i;
  }

  /**
   * Returns the position after the {@code {name}} or {@code {name:regex}} at {@code start}, or -1.
   */
  static int variableEnd(String text, int start) {
    if (text.charAt(start) != '{') {
      return -1;
    }
    boolean inName = true;
    int depth = 1;
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '}' && --depth == 0) {
        return i > start + 1 ? i + 1 : -1;
      }
      inName &= c != ':';
      if (inName && "{\"/?#@".indexOf(c) >= 0) {
        return -1;
      }
      depth += c == '{' ? 1 : 0;
    }
    return -1;
  }

  String path() {
    return String.join("/", segments);
  }

  @Nullable String queryText() {
    StringJoiner text = new StringJoiner("&");
    for (Map.Entry<String, List<String>> parameter : query.entrySet()) {
      for (String value : parameter.getValue()) {
        text.add(value == null ? parameter.getKey() : parameter.getKey() + '=' + value);
      }
    }
    return query.isEmpty() ? null : text.toString();
  }

  @Override
  public String toString() {
    StringBuilder uri = new StringBuilder(scheme == null ? "" : scheme + ':');
    if (opaque != null) {
      uri.append(opaque);
    } else {
      if (userInfo != null || host != null) {
        uri.append("//")
            .append(userInfo == null ? "" : userInfo + '@')
            .append(host == null ? "" : host)
            .append(port == null ? "" : ':' + port);
      }
      String path = path();
      uri.append(uri.isEmpty() || path.isEmpty() || path.startsWith("/") ? "" : "/").append(path);
      uri.append(query.isEmpty() ? "" : '?' + queryText());
    }
    return uri.append(fragment == null ? "" : '#' + fragment).toString();
  }
}
