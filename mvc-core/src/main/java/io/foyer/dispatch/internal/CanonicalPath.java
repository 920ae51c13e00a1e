package io.foyer.dispatch.internal;

import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The one path that routes, interceptors, CORS and resources all see: decoded once, without path
 * parameters, dot segments and empty segments. Whatever section 3.5.2 of the Servlet specification
 * calls suspicious is refused, because something in front of Foyer may have read it differently.
 */
public final class CanonicalPath {
  private CanonicalPath() {}

  /**
   * The path within the servlet's mapping.
   *
   * @param maybePrefixed false if the servlet is known to have no {@code /prefix/*} mapping
   */
  public static String of(HttpServletRequest request, boolean maybePrefixed) {
    boolean included =
        request.getDispatcherType() == DispatcherType.INCLUDE
            && request.getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI) != null;
    if (included) {
      String path =
          within(
              (String) request.getAttribute(RequestDispatcher.INCLUDE_CONTEXT_PATH),
              (String) request.getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI));
      return request.getAttribute(RequestDispatcher.INCLUDE_PATH_INFO) == null
          ? path
          : after((String) request.getAttribute(RequestDispatcher.INCLUDE_SERVLET_PATH), path);
    }
    String path = within(request.getContextPath(), request.getRequestURI());
    return maybePrefixed && isPrefixMatch(request) ? after(request.getServletPath(), path) : path;
  }

  /** The canonical form of a raw path; a 400 if it is suspicious. */
  public static String of(String raw) {
    if (isCanonical(raw)) {
      return raw;
    }
    if (raw.charAt(0) != '/') {
      throw suspicious("no leading slash");
    }
    StringBuilder path = new StringBuilder();
    for (String segment : segments(raw)) {
      path.append('/').append(decode(withoutParameters(segment)));
    }
    return path.toString();
  }

  /** The segments that remain in the canonical path, still encoded and with their parameters. */
  public static List<String> segments(String raw) {
    List<String> kept = new ArrayList<>();
    String[] segments = raw.split("/", -1);
    for (int i = 1; i < segments.length; i++) {
      String segment = segments[i];
      boolean last = i == segments.length - 1;
      decode(segment); // the parameters must be clean too
      String name = decode(withoutParameters(segment));
      boolean dots = name.equals(".") || name.equals("..");
      if (dots && !segment.equals(name)) {
        throw suspicious(
            segment.contains(";") ? "a dot segment with a parameter" : "an encoded dot segment");
      } else if (name.isEmpty() && !segment.isEmpty() && !last) {
        throw suspicious("an empty segment with a parameter");
      } else if (name.equals("..")) {
        if (kept.isEmpty()) {
          throw suspicious("a leading dot-dot segment");
        }
        kept.remove(kept.size() - 1);
      } else if (!dots && (last || !name.isEmpty())) {
        kept.add(segment);
      }
    }
    return kept.isEmpty() ? List.of("") : kept;
  }

  /** Decodes percent escapes as UTF-8; a 400 if the result could be mistaken for structure. */
  public static String decode(String raw) {
    String text = raw.indexOf('%') < 0 ? raw : unescape(raw);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '/' || c == '\\' || c < ' ' || c == 0x7f) {
        throw suspicious(
            c == '/' ? "an encoded slash" : c == '\\' ? "a backslash" : "a control character");
      }
    }
    if (raw.indexOf('#') >= 0) {
      throw suspicious("a fragment");
    }
    return text;
  }

  private static String unescape(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.UTF_8);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      int value = bytes[i];
      if (value == '%') {
        value =
            i + 2 < bytes.length
                ? Character.digit(bytes[i + 1], 16) << 4 | Character.digit(bytes[i + 2], 16)
                : -1;
        if (value < 0) {
          throw suspicious("a malformed percent escape");
        }
        i += 2;
      }
      bytes[length++] = (byte) value;
    }
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, 0, length))
          .toString();
    } catch (CharacterCodingException e) {
      throw suspicious("bytes that are not UTF-8");
    }
  }

  private static boolean isCanonical(String raw) {
    char previous = 0;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c < ' '
          || c == '%'
          || c == ';'
          || c == '\\'
          || c == '#'
          || c == 0x7f
          || (previous == '/' && (c == '/' || c == '.'))) {
        return false;
      }
      previous = c;
    }
    return raw.isEmpty() || raw.charAt(0) == '/';
  }

  private static String withoutParameters(String segment) {
    int semicolon = segment.indexOf(';');
    return semicolon < 0 ? segment : segment.substring(0, semicolon);
  }

  private static boolean isPrefixMatch(HttpServletRequest request) {
    if (request.getPathInfo() != null) {
      return true;
    }
    HttpServletMapping mapping = request.getHttpServletMapping();
    return mapping != null && mapping.getMappingMatch() == MappingMatch.PATH;
  }

  private static String within(String rawContextPath, String rawUri) {
    return after(of(rawContextPath), of(rawUri));
  }

  private static String after(String prefix, String path) {
    if (prefix.isEmpty() || prefix.equals("/")) {
      return path;
    }
    if (!path.startsWith(prefix)
        || (path.length() > prefix.length() && path.charAt(prefix.length()) != '/')) {
      throw suspicious("a form that the container read differently");
    }
    return path.substring(prefix.length());
  }

  private static ResponseStatusException suspicious(String what) {
    return new ResponseStatusException(
        HttpStatus.BAD_REQUEST, "The request path has " + what + ".");
  }
}
