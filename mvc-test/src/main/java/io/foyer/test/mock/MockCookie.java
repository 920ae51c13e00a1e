package io.foyer.test.mock;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.Cookie;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A cookie with accessors for the attributes that the Servlet API has none for. */
public class MockCookie extends Cookie {
  private static final long serialVersionUID = 1;
  private static final Set<String> STANDARD =
      Set.of("path", "domain", "max-age", "secure", "httponly");

  public MockCookie(String name, String value) {
    super(name, value);
  }

  /** Reads the value of a Set-Cookie header. */
  public static MockCookie parse(String header) {
    String[] pieces = header.split(";", -1);
    String[] pair = pieces[0].split("=", 2);
    if (pair.length < 2) {
      throw new IllegalArgumentException("A Set-Cookie header starts with name=value: " + header);
    }
    MockCookie cookie = new MockCookie(pair[0].strip(), pair[1].strip());
    for (int i = 1; i < pieces.length; i++) {
      String[] attribute = pieces[i].split("=", 2);
      String name = attribute[0].strip();
      if (name.equalsIgnoreCase("Secure")) {
        cookie.setSecure(true);
      } else if (name.equalsIgnoreCase("HttpOnly")) {
        cookie.setHttpOnly(true);
      } else if (!name.isEmpty()) {
        cookie.setAttribute(name, attribute.length == 1 ? "" : attribute[1].strip());
      }
    }
    return cookie;
  }

  /** Reads the value of a Cookie header, leaving out malformed cookies as containers do. */
  static List<Cookie> parseRequestHeader(String header) {
    List<Cookie> cookies = new ArrayList<>();
    for (String piece : header.split(";", -1)) {
      String[] pair = piece.strip().split("=", 2);
      if (pair.length == 2 && pair[0].matches("[\\w!#$%&'*+.^`|~-]+")) {
        cookies.add(new Cookie(pair[0], pair[1].replaceFirst("^\"(.*)\"$", "$1")));
      }
    }
    return cookies;
  }

  static String format(Cookie cookie) {
    StringJoiner header = new StringJoiner("; ");
    header.add(cookie.getName() + "=" + requireNonNullElse(cookie.getValue(), ""));
    if (cookie.getPath() != null) {
      header.add("Path=" + cookie.getPath());
    }
    if (cookie.getDomain() != null) {
      header.add("Domain=" + cookie.getDomain());
    }
    int maxAge = cookie.getMaxAge();
    if (maxAge >= 0) {
      header.add("Max-Age=" + maxAge);
      if (cookie.getAttribute("Expires") == null) {
        header.add(
            "Expires="
                + HeaderTable.formatDate(
                    maxAge == 0 ? 0 : System.currentTimeMillis() + maxAge * 1000L));
      }
    }
    if (cookie.getSecure()) {
      header.add("Secure");
    }
    if (cookie.isHttpOnly()) {
      header.add("HttpOnly");
    }
    cookie
        .getAttributes()
        .forEach(
            (name, value) -> {
              if (!STANDARD.contains(name.toLowerCase(Locale.ROOT))) {
                header.add(value.isEmpty() ? name : name + "=" + value);
              }
            });
    return header.toString();
  }

  public @Nullable String getSameSite() {
    return getAttribute("SameSite");
  }

  public void setSameSite(@Nullable String sameSite) {
    setAttribute("SameSite", sameSite);
  }

  public boolean isPartitioned() {
    return getAttribute("Partitioned") != null;
  }

  public void setPartitioned(boolean partitioned) {
    setAttribute("Partitioned", partitioned ? "" : null);
  }

  public @Nullable ZonedDateTime getExpires() {
    String expires = getAttribute("Expires");
    return expires == null
        ? null
        : ZonedDateTime.parse(expires, DateTimeFormatter.RFC_1123_DATE_TIME);
  }

  public void setExpires(@Nullable ZonedDateTime expires) {
    setAttribute(
        "Expires",
        expires == null ? null : HeaderTable.formatDate(expires.toInstant().toEpochMilli()));
  }

  @Override
  public String toString() {
    return format(this);
  }
}
